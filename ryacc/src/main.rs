fn main() -> std::process::ExitCode {
    ryacc::cli::main()
}
