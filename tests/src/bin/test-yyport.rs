fn main() -> std::process::ExitCode {
    yyport::cli::main()
}
