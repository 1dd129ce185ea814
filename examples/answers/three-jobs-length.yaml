# Only the length, and a wrong one. Try: tracer check three-jobs three-jobs-length
U: 15
