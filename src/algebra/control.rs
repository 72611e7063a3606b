//! Stopping, watching and sharing out long work.
//!
//! Long loops call [`poll`]. Once the running [`Control`] is stopped, `poll` unwinds to
//! [`Control::run`], so that arithmetic which cannot otherwise fail needs no `Result`.

use super::error::{Error, ErrorKind, Result};
use std::cell::RefCell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicU8, AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, OnceLock, PoisonError, mpsc};
use std::time::Duration;

const RUNNING: u8 = 0;

/// Why work is stopped.
#[derive(Clone, Copy)]
pub(crate) enum Stop {
    Interrupted = 1,
    TimedOut,
    OutOfMemory,
}

/// A handle that stops a computation from another thread. Clones share their state.
#[derive(Clone, Debug, Default)]
pub struct Control(Arc<Shared>);

#[derive(Debug, Default)]
struct Shared {
    state: AtomicU8,
    progress: Mutex<Option<Progress>>,
    /// Tells whether the process has room for so many more bytes.
    has_room: OnceLock<fn(usize) -> bool>,
}

/// How far the current stage of a computation has come.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Progress {
    pub stage: &'static str,
    pub done: u64,
    pub total: u64,
}

/// What `poll` unwinds with.
struct Stopped(u8);

thread_local! {
    static CURRENT: RefCell<Option<Control>> = const { RefCell::new(None) };
}

impl Control {
    /// Runs `work`, which ends early with an error once [`Control::interrupt`] is called.
    /// Stopping unwinds the stack, so it needs the default `panic = "unwind"`.
    pub fn run<T>(&self, work: impl FnOnce() -> T) -> Result<T> {
        match panic::catch_unwind(AssertUnwindSafe(|| under(Some(self.clone()), work))) {
            Ok(value) => Ok(value),
            Err(payload) => match payload.downcast_ref() {
                Some(&Stopped(why)) if why == Stop::TimedOut as u8 => {
                    Err(Error::new(ErrorKind::TimedOut, "timed out"))
                }
                Some(&Stopped(why)) if why == Stop::OutOfMemory as u8 => Err(Error::too_large(
                    "this computation is too large: the limit is 4 GiB of memory, or 2/3 of `ulimit -v`",
                )),
                Some(Stopped(_)) => Err(Error::new(ErrorKind::Interrupted, "interrupted")),
                None => panic::resume_unwind(payload),
            },
        }
    }

    /// Stops the work that runs under this handle, now or later.
    pub fn interrupt(&self) {
        self.0.state.store(Stop::Interrupted as u8, Relaxed);
    }

    pub(crate) fn stop(&self, why: Stop) {
        let _ = self.0.state.compare_exchange(RUNNING, why as u8, Relaxed, Relaxed);
    }

    pub(crate) fn watch_memory(&self, has_room: fn(usize) -> bool) {
        let _ = self.0.has_room.set(has_room);
    }

    pub(crate) fn is_interrupted(&self) -> bool {
        self.0.state.load(Relaxed) == Stop::Interrupted as u8
    }

    /// Makes ready for the next computation; only an interruption stays in force.
    pub(crate) fn resume(&self) {
        let _ = self
            .0
            .state
            .fetch_update(Relaxed, Relaxed, |state| (state > Stop::Interrupted as u8).then_some(RUNNING));
        self.set_progress(None);
    }

    pub(crate) fn reset(&self) {
        self.0.state.store(RUNNING, Relaxed);
    }

    pub(crate) fn progress(&self) -> Option<Progress> {
        *self.0.progress.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn set_progress(&self, progress: Option<Progress>) {
        *self.0.progress.lock().unwrap_or_else(PoisonError::into_inner) = progress;
    }
}

fn under<T>(control: Option<Control>, work: impl FnOnce() -> T) -> T {
    struct Restore(Option<Control>);
    impl Drop for Restore {
        fn drop(&mut self) {
            CURRENT.set(self.0.take());
        }
    }
    let _restore = Restore(CURRENT.replace(control));
    work()
}

/// Leaves the computation if it has been stopped.
#[inline]
pub(crate) fn poll() {
    let state = CURRENT.with_borrow(|control| control.as_ref().map_or(RUNNING, |c| c.0.state.load(Relaxed)));
    if state != RUNNING {
        panic::resume_unwind(Box::new(Stopped(state)));
    }
}

/// Leaves the computation if there is no room for `bytes` more.
pub(crate) fn expect_allocation(bytes: usize) {
    let has_room = CURRENT.with_borrow(|control| control.as_ref()?.0.has_room.get().copied());
    if has_room.is_some_and(|has_room| !has_room(bytes)) {
        panic::resume_unwind(Box::new(Stopped(Stop::OutOfMemory as u8)));
    }
}

/// Polls, and records how far `stage` has come.
pub(crate) fn report(stage: &'static str, done: u64, total: u64) {
    poll();
    CURRENT.with_borrow(|control| {
        if let Some(control) = control {
            control.set_progress(Some(Progress { stage, done, total }));
        }
    });
}

/// Runs work that cannot poll on a thread of its own, which is abandoned if we are stopped.
pub(crate) fn detached<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> T {
    poll();
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || drop(sender.send(work())));
    loop {
        match receiver.recv_timeout(Duration::from_millis(10)) {
            Ok(value) => return value,
            Err(mpsc::RecvTimeoutError::Timeout) => poll(),
            Err(mpsc::RecvTimeoutError::Disconnected) => panic!("a detached computation panicked"),
        }
    }
}

/// Zero stands for one thread on each core.
static THREADS: AtomicUsize = AtomicUsize::new(0);

/// Takes effect only before the first parallel computation.
pub(crate) fn set_threads(count: usize) {
    THREADS.store(count, Relaxed);
}

fn pool() -> Option<&'static rayon::ThreadPool> {
    static POOL: OnceLock<Option<rayon::ThreadPool>> = OnceLock::new();
    let build = || {
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        let threads = Some(THREADS.load(Relaxed)).filter(|&count| count > 0).unwrap_or(cores);
        (threads > 1).then(|| rayon::ThreadPoolBuilder::new().num_threads(threads).build().ok())?
    };
    POOL.get_or_init(build).as_ref()
}

/// Runs both closures, side by side when they are `large` and there are threads to do it.
#[inline]
pub(crate) fn join<A: Send, B: Send>(
    large: bool,
    first: impl FnOnce() -> A + Send,
    second: impl FnOnce() -> B + Send,
) -> (A, B) {
    match large.then(pool).flatten() {
        None => (first(), second()),
        Some(pool) => {
            let control = CURRENT.with_borrow(Clone::clone);
            pool.join(|| under(control.clone(), first), || under(control.clone(), second))
        }
    }
}

/// Moves `work` into the thread pool when it is `large`, where each `join` inside it costs less.
pub(crate) fn in_pool<T: Send>(large: bool, work: impl FnOnce() -> T + Send) -> T {
    join(large, work, || ()).0
}

/// Whether `join` would use more than one thread.
pub(crate) fn is_parallel(large: bool) -> bool {
    large && pool().is_some()
}

/// Calls `work(offset, piece)` on pieces of `data`, halved until at most `grain` long and cut only at
/// multiples of `unit`. Pieces run side by side, with a poll before each.
pub(crate) fn for_pieces<T: Send>(
    data: &mut [T],
    unit: usize,
    grain: usize,
    work: &(impl Fn(usize, &mut [T]) + Sync),
) {
    fn split<T: Send>(
        offset: usize,
        data: &mut [T],
        (unit, grain): (usize, usize),
        work: &(impl Fn(usize, &mut [T]) + Sync),
    ) {
        if data.len() <= grain || data.len() < 2 * unit {
            poll();
            return work(offset, data);
        }
        let middle = data.len() / unit / 2 * unit;
        let (low, high) = data.split_at_mut(middle);
        let sizes = (unit, grain);
        join(true, || split(offset, low, sizes, work), || split(offset + middle, high, sizes, work));
    }
    split(0, data, (unit.max(1), grain), work);
}

/// Like `for_pieces`, on two slices of one length and at powers of two.
pub(crate) fn for_piece_pairs<T: Send>(
    (a, b): (&mut [T], &mut [T]),
    grain: usize,
    work: &(impl Fn(&mut [T], &mut [T]) + Sync),
) {
    if a.len() <= grain {
        return work(a, b);
    }
    poll();
    let middle = a.len().next_power_of_two() / 2;
    let ((a0, a1), (b0, b1)) = (a.split_at_mut(middle), b.split_at_mut(middle));
    join(true, || for_piece_pairs((a0, b0), grain, work), || for_piece_pairs((a1, b1), grain, work));
}

/// A stable sort that can be stopped.
pub(crate) fn sort_polling<T>(items: &mut [T], order: impl Fn(&T, &T) -> std::cmp::Ordering) {
    items.sort_by(|a, b| {
        poll();
        order(a, b)
    });
}
