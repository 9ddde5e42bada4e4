from coes_pr22.cli import main

if __name__ == "__main__":
    main()
