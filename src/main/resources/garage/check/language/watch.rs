// Appended to a Rust solution for its watched build. It says where the program is once its time is up.
#[cfg(unix)]
mod garage_watch {
    extern "C" {
        fn signal(number: i32, handler: extern "C" fn(i32)) -> usize;
        fn alarm(seconds: u32) -> u32;
        fn _exit(code: i32) -> !;
    }

    const SIGALRM: i32 = 14;

    extern "C" fn report(_: i32) {
        eprintln!("\ngarage: stuck at\n{}", std::backtrace::Backtrace::force_capture());
        unsafe { _exit(1) }
    }

    extern "C" fn start() {
        let millis: u32 = std::env::var("GARAGE_WATCH_MILLIS").ok().and_then(|text| text.parse().ok()).unwrap_or(0);
        unsafe {
            signal(SIGALRM, report);
            alarm((millis + 999) / 1000);
        }
    }

    #[used]
    #[cfg_attr(target_os = "macos", link_section = "__DATA,__mod_init_func")]
    #[cfg_attr(not(target_os = "macos"), link_section = ".init_array")]
    static START: extern "C" fn() = start;
}
