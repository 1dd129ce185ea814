"""Messages that name a flag, a folder or a letter's key, and what a page says in their place."""

from tracer.language import N_

IN_A_BROWSER = {
    (
        "This is not {encoding} text. Save the file as UTF-8, or name its encoding with --encoding."
    ): N_("This is not {encoding} text. Save the file as UTF-8."),
    "There is no such file. Check its name and folder.": N_(
        "This site has no such file. Check its name."
    ),
    "There are {count} jobs, and the app shows at most {limit}. Use tracer solve instead.": N_(
        "There are {count} jobs, and the app shows at most {limit}."
    ),
    "There is no such folder. Create it, or save elsewhere.": N_(
        "A download has only a name. Type one with no / in it."
    ),
    "Cannot write this file ({reason}). Choose another name or folder.": N_(
        "Cannot write this file ({reason}). Choose another name."
    ),
    ("The number of stage-2 processors is not given. Add m to the file, or pass it like -m 2."): N_(
        "The number of stage-2 processors is not given. Add m to the file."
    ),
    (
        "The column {value} could list the jobs in launch order, or give each job's place. "
        "Give it the header pi if it lists the jobs; otherwise remove it and use --order."
    ): N_(
        "The column {value} could list the jobs in launch order, or give each job's place. "
        "Give it the header pi if it lists the jobs; otherwise remove it, and type the order "
        "in the editor."
    ),
    (
        "Give one table, with the header alpha, beta, gamma and a row for each job, or say "
        "where the stages are with --columns or --rows."
    ): N_("Give one table, with the header alpha, beta, gamma and a row for each job."),
    (
        "This file leaves m or the stages open. Open it with tracer step, answer the "
        "question, and save it with s."
    ): N_("This file leaves m or the stages open, so it makes no lesson. Open it as an instance."),
}
ON_A_PHONE = {
    (
        "Type your numbers, with Enter after each, or paste a row. Any part of the sheet will do: ↓"
        " skips a row, and the length alone goes in the last cell of U."
    ): N_("Type your numbers, with Enter after each. Any part of the sheet will do."),
    "A file on this computer…": N_("A file on this device…"),
    "One more Enter ends the row. You can paste a table too.": N_("One more Enter ends the row."),
    "You are in your other work now: {work}. Press {key} to go back.": N_(
        "You are in your other work now: {work}."
    ),
    "Undone: {change}. Press y to redo it.": N_("Undone: {change}. The menu can redo it."),
    "This order is a work of its own now. Press u to return to the first.": N_(
        "This order is a work of its own now. Undo, in the menu, returns to the first."
    ),
    "Showing m = 1. Press e to change it.": N_("Showing m = 1. Edit the instance to change it."),
    "Your answers are now marked against these data. Press u to undo.": N_(
        "Your answers are now marked against these data. The menu can undo that."
    ),
    "Fix the first ✗. Press h for a hint, and again to see that step worked.": N_(
        "Fix the first ✗. Ask for a hint, and again to see that step worked."
    ),
    "Type a number first, or press h for a hint.": N_("Type a number first, or ask for a hint."),
    "Searching… the best is {length}. Press r to stop.": N_("Searching… the best is {length}."),
    "Nothing was applied. Press u to bring back what you typed.": N_(
        "Nothing was applied. Undo, in the menu, brings back what you typed."
    ),
    "This is what you opened. Press u for what you typed here later.": N_(
        "This is what you opened. Undo, in the menu, shows what you typed here later."
    ),
    "m = {m}, as last time. Press e to change it.": N_(
        "m = {m}, as last time. Edit the instance to change it."
    ),
    "Your work is not being kept. Press s to save it.": N_(
        "Your work is not being kept. Save it from the menu."
    ),
    "Not {value}. Try again, or press h for a hint.": N_(
        "Not {value}. Try again, or ask for a hint."
    ),
    "Choose with ↑ or ↓ first, and then press Enter.": N_("Tap one of the choices."),
}
