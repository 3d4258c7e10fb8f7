from compliance.cli.app import main

main()
