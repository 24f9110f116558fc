from haishutsu.cli import main

main()
