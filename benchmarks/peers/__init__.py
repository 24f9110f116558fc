"""The split by prefecture, written for other tools. Each module is a program: INPUTS_FOLDER [RESULT.csv]."""
