//! Runs a fuzz target: makes a case from each seed, checks it, and cuts a case that panics down to what matters.
//!
//! `cargo test` tries a fixed number of seeds. With `FUZZ_SECONDS`, which `npm run fuzz` sets, it goes on for that long
//! from a random seed, or from `FUZZ_SEED`.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{env, process, thread};

use fastrand::Rng;

/// In a long run, a case that takes longer is taken to hang.
const PATIENCE: Duration = Duration::from_secs(300);
/// The most cases that are tried in shrinking one.
const MAX_TRIALS: usize = 1000;

/// A case is a list, such as of bytes or of steps, that is still a case when any of its items are left out.
pub struct Target<'a, T> {
    pub name: &'a str,
    /// How many seeds `cargo test` tries.
    pub quick_cases: u64,
    pub make: &'a (dyn Fn(&mut Rng) -> Vec<T> + Sync),
    /// Panics at a fault.
    pub check: fn(&[T]),
    pub show: fn(&[T]) -> String,
}

#[derive(Default)]
struct Fault {
    place: String,
    message: String,
}

thread_local! {
    /// There is one while a case is being checked, for a panic to fill in.
    static FAULT: Cell<Option<Fault>> = const { Cell::new(None) };
}

fn catch_panics_of_cases() {
    let usual = panic::take_hook();
    panic::set_hook(Box::new(move |info| match FAULT.take() {
        Some(_) => FAULT.set(Some(Fault {
            place: info.location().map(ToString::to_string).unwrap_or_default(),
            message: info.payload_as_str().unwrap_or_default().chars().take(2000).collect(),
        })),
        None => usual(info),
    }));
}

fn number_in(variable: &str) -> Option<u64> {
    env::var(variable).ok().map(|text| text.parse().unwrap_or_else(|_| panic!("{variable} must be a whole number")))
}

impl<T: Clone> Target<'_, T> {
    pub fn run(&self) {
        static HOOK: Once = Once::new();
        HOOK.call_once(catch_panics_of_cases);
        let mut places = Vec::new();
        match number_in("FUZZ_SECONDS") {
            Some(seconds) => self.run_for(Duration::from_secs(seconds), &mut places),
            None => (0..self.quick_cases).for_each(|seed| self.try_seed(seed, &mut places)),
        }
        assert!(places.is_empty(), "{} found faults at {places:?}", self.name);
    }

    fn run_for(&self, duration: Duration, places: &mut Vec<String>) {
        let first = number_in("FUZZ_SEED").unwrap_or_else(|| fastrand::u64(..1 << 48));
        let (start, current, mut slowest) = (Instant::now(), AtomicU64::new(first), (Duration::ZERO, first));
        eprintln!("{}: from seed {first}", self.name);
        thread::scope(|scope| {
            let (_is_running, ended) = mpsc::channel::<()>();
            let current = &current;
            scope.spawn(move || {
                let mut seen = first;
                while ended.recv_timeout(PATIENCE) == Err(RecvTimeoutError::Timeout) {
                    if seen == current.load(Ordering::Relaxed) {
                        let case = (self.show)(&(self.make)(&mut Rng::with_seed(seen)));
                        eprintln!("{}: seed {seen} hangs\n{case}", self.name);
                        process::exit(1);
                    }
                    seen = current.load(Ordering::Relaxed);
                }
            });
            while start.elapsed() < duration {
                let (seed, before) = (current.load(Ordering::Relaxed), Instant::now());
                self.try_seed(seed, places);
                slowest = slowest.max((before.elapsed(), seed));
                current.store(seed + 1, Ordering::Relaxed);
            }
        });
        let (name, cases, (time, seed)) = (self.name, current.into_inner() - first, slowest);
        eprintln!("{name}: {cases} cases, {} faults; the slowest was seed {seed}, at {time:.1?}", places.len());
    }

    /// Reports a fault unless it is at one of `places`.
    fn try_seed(&self, seed: u64, places: &mut Vec<String>) {
        let case = (self.make)(&mut Rng::with_seed(seed));
        if let Some(fault) = self.fault_in(&case).filter(|fault| !places.contains(&fault.place)) {
            let (case, Fault { place, message }) = self.shrink(case, fault);
            eprintln!("{}: seed {seed} fails at {place}: {message}\n{}", self.name, (self.show)(&case));
            places.push(place);
        }
    }

    fn fault_in(&self, case: &[T]) -> Option<Fault> {
        FAULT.set(Some(Fault::default()));
        let has_failed = panic::catch_unwind(AssertUnwindSafe(|| (self.check)(case))).is_err();
        FAULT.take().filter(|_| has_failed)
    }

    /// Leaves out ever shorter stretches, as long as the case fails at the same place.
    fn shrink(&self, mut case: Vec<T>, mut fault: Fault) -> (Vec<T>, Fault) {
        let (mut length, mut start) = (case.len().div_ceil(2), 0);
        for _ in 0..MAX_TRIALS {
            if start >= case.len() {
                (length, start) = (length / 2, 0);
            }
            if length == 0 {
                break;
            }
            let shorter = [&case[..start], &case[case.len().min(start + length)..]].concat();
            match self.fault_in(&shorter).filter(|other| other.place == fault.place) {
                Some(other) => (case, fault) = (shorter, other),
                None => start += length,
            }
        }
        (case, fault)
    }
}
