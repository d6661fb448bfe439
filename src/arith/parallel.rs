//! Helper threads. Each lives for one task, because a standing pool hangs a forked child.

use std::sync::mpsc::{RecvTimeoutError, channel};
use std::sync::{Arc, LazyLock};
use std::thread;
use std::time::Duration;

use crate::{Error, Result, Watch};

/// Operands of fewer bits are multiplied in less time than a thread takes to start.
pub const PRODUCT_BITS: u64 = 40_000;

/// Dividing or taking the root of a number with more bits takes a noticeable part of a second.
const SLOW_BITS: u64 = 1 << 23;

static SECOND_CORE: LazyLock<bool> =
    LazyLock::new(|| thread::available_parallelism().is_ok_and(|cores| cores.get() > 1));

/// Both results. If `worthwhile`, `second` runs on another core.
pub fn both<A, B: Send>(worthwhile: bool, first: impl FnOnce() -> A, second: impl Fn() -> B + Sync) -> (A, B) {
    if !(worthwhile && *SECOND_CORE) {
        return (first(), second());
    }
    thread::scope(|scope| {
        let helper = thread::Builder::new().spawn_scoped(scope, &second);
        let first = first();
        // A system that is out of threads still gets its answer.
        let second = helper.ok().and_then(|helper| helper.join().ok()).unwrap_or_else(&second);
        (first, second)
    })
}

/// Runs a library call on `bits` bits that cannot be interrupted. If the watch says stop, it is left to finish alone.
pub fn abandonable<T: Send + 'static>(
    bits: u64,
    watch: Watch,
    work: impl Fn() -> T + Send + Sync + 'static,
) -> Result<T> {
    if bits < SLOW_BITS {
        return Ok(work());
    }
    let (work, (sender, receiver)) = (Arc::new(work), channel());
    let shared = Arc::clone(&work);
    if thread::Builder::new().spawn(move || drop(sender.send(shared()))).is_err() {
        return Ok(work());
    }
    loop {
        match receiver.recv_timeout(Duration::from_millis(10)) {
            Ok(result) => return Ok(result),
            Err(RecvTimeoutError::Timeout) => watch.check()?,
            Err(RecvTimeoutError::Disconnected) => return Err(Error::Internal("a helper thread failed")),
        }
    }
}
