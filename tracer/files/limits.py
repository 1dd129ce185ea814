"""Size limits on input files. docs/files.md states the same figures."""

MAX_MEGABYTES = 20
MAX_BYTES = MAX_MEGABYTES * 1024 * 1024
MAX_JOBS = 100_000
MAX_PROCESSORS = 1_000
MAX_JOBS_IN_APP = 1_000

MAX_NESTING = 20
MAX_NUMBER_LENGTH = 100
# Values in one file, with YAML aliases expanded: room for the largest instance and its answer.
MAX_VALUES = 2_000_000
# Entries in one list. A decimal comma makes two entries of one number.
MAX_ENTRIES = 2 * MAX_JOBS + 100
# Lines or columns in one table, or jobs in a YAML list, with room for notes and subtotals.
MAX_LINES = MAX_JOBS + 5_000

MAX_STUDENTS = 5_000
MAX_NAME_LENGTH = 200
MAX_RETURNED_FILES = 4 * MAX_STUDENTS
MAX_ZIP_MEGABYTES = 200  # unpacked, without the pictures and PDFs
