//! A stack for work that recurses on what the user wrote, and the limits that keep it within.

use std::cell::Cell;

/// How deep the user's patterns and code may go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Depth {
    /// Groups of a pattern, or brackets of code, inside one another.
    pub nesting: usize,
    /// The tokens of one expression or type, each of which may cost `syn` a level.
    pub expression: usize,
}

impl Depth {
    pub const DEFAULT: Self = Self { nesting: 256, expression: 4096 };
    /// The most that either may be raised to. A pattern this deep fits the default stack.
    pub const CEILING: usize = 50_000;

    #[must_use]
    pub fn or_more(self, other: Self) -> Self {
        Self {
            nesting: self.nesting.max(other.nesting),
            expression: self.expression.max(other.expression),
        }
    }

    /// The limits that the innermost `with_room` was given.
    pub(crate) fn allowed() -> Self {
        ALLOWED.get()
    }

    /// Address space only; pages that are never reached cost nothing.
    fn stack_size(self) -> usize {
        /// A level of `syn` takes some 40 kB in a debug build.
        const BYTES_PER_TOKEN: usize = 64 << 10;
        self.expression.max(Self::DEFAULT.expression).saturating_mul(BYTES_PER_TOKEN)
    }
}

thread_local! {
    static ALLOWED: Cell<Depth> = const { Cell::new(Depth::DEFAULT) };
    /// Zero on a thread that is not ours.
    static STACK_SIZE: Cell<usize> = const { Cell::new(0) };
}

/// Runs `work` on a stack that holds whatever `depth` allows.
pub fn with_room<T: Send>(depth: Depth, work: impl FnOnce() -> T + Send) -> T {
    let mut work = Some(work);
    let mut run = || {
        let outer = ALLOWED.replace(depth);
        let result = work.take().map(|work| work());
        ALLOWED.set(outer);
        result
    };
    let size = depth.stack_size();
    let on_new_thread = (size > STACK_SIZE.get()).then(|| on_thread(size, &mut run)).flatten();
    // Where no such thread can be had, ordinary files still fit the caller's stack.
    on_new_thread.or_else(run).expect("the work runs in one of the two places")
}

fn on_thread<T: Send>(size: usize, run: impl FnOnce() -> Option<T> + Send) -> Option<T> {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(size).spawn_scoped(scope, || {
            STACK_SIZE.set(size);
            run()
        });
        thread.ok()?.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}
