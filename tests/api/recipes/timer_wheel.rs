//! The timer wheel.

use sentinel_list::{Handle, HandleError, ListId, Pool};

// From docs/pool.md:
const TURN: u64 = 8;

#[derive(Clone)]
struct Timer {
    name: &'static str,
    deadline: u64,
    period: Option<u64>,
}

#[derive(Clone)]
struct Wheel {
    timers: Pool<Timer>,
    ticks: [ListId; TURN as usize],
    firing: ListId,
    now: u64,
}

impl Wheel {
    fn new() -> Self {
        let mut timers = Pool::new();
        let ticks = std::array::from_fn(|_| timers.new_list());
        let firing = timers.new_list();
        Self { timers, ticks, firing, now: 0 }
    }

    fn list_for(&self, tick: u64) -> ListId {
        self.ticks[(tick % TURN) as usize]
    }

    fn start(&mut self, name: &'static str, delay: u64, period: Option<u64>) -> Handle {
        let timer = self.timers[self.firing].push_back(Timer { name, deadline: 0, period });
        self.postpone(timer, delay).unwrap();
        timer
    }

    /// Sets the deadline to `delay` ticks from now, and at least one. Fails if the timer is gone.
    fn postpone(&mut self, timer: Handle, delay: u64) -> Result<(), HandleError> {
        let deadline = self.now.saturating_add(delay.max(1));
        self.timers.move_to_back(timer, self.list_for(deadline))?;
        self.timers[timer].deadline = deadline;
        Ok(())
    }

    fn run_until(&mut self, tick: u64, mut callback: impl FnMut(&mut Self, Handle)) {
        while self.now < tick {
            self.now += 1;
            // This takes O(1), since `firing` is empty.
            self.timers.append(self.firing, self.list_for(self.now)).unwrap();
            while let Some(timer) = self.timers[self.firing].front_handle() {
                let Timer { deadline, period, .. } = self.timers[timer];
                if deadline > self.now {
                    self.timers.move_to_back(timer, self.list_for(deadline)).unwrap();
                    continue;
                }
                // Reschedule first and remove last, so the callback can restart or cancel it.
                if let Some(period) = period {
                    self.postpone(timer, period).unwrap();
                }
                callback(self, timer);
                if self.timers.get(timer).is_some_and(|timer| timer.deadline <= self.now) {
                    self.timers.remove(timer);
                }
            }
        }
    }
}
// End of the copy.

/// Runs the wheel up to `tick`, and gives the ticks at which the callback ran.
fn ticks(wheel: &mut Wheel, tick: u64, mut callback: impl FnMut(&mut Wheel, Handle)) -> Vec<u64> {
    let mut ticks = Vec::new();
    wheel.run_until(tick, |wheel, timer| {
        ticks.push(wheel.now);
        callback(wheel, timer);
    });
    ticks
}

const PERIODS: [Option<u64>; 4] = [None, Some(1), Some(3), Some(TURN)];

#[test]
fn a_callback_can_restart_its_own_timer() {
    for (period, delay) in PERIODS.into_iter().flat_map(|period| [(period, 5), (period, TURN)]) {
        let mut wheel = Wheel::new();
        wheel.start("retry", 2, period);
        let fired = ticks(&mut wheel, 20, |wheel, timer| wheel.postpone(timer, delay).unwrap());
        assert_eq!(fired, Vec::from_iter((2..=20).step_by(delay as usize)));
    }
}

#[test]
fn a_callback_can_remove_its_own_timer_and_start_another_in_its_slot() {
    for period in PERIODS {
        let mut wheel = Wheel::new();
        let first = wheel.start("first", 2, period);
        let fired = ticks(&mut wheel, 20, |wheel, timer| {
            if wheel.timers.remove(timer).unwrap().name == "first" {
                assert_eq!(wheel.start("second", 0, period).slot(), first.slot());
            }
        });
        assert_eq!(fired, [2, 3]);
        assert!(wheel.timers.is_empty());
    }
}

#[test]
fn a_callback_can_remove_or_postpone_another_timer_of_the_same_tick() {
    let mut wheel = Wheel::new();
    let [first, removed, postponed] = ["same"; 3].map(|name| wheel.start(name, 2, None));
    let fired = ticks(&mut wheel, 20, |wheel, timer| {
        if timer == first {
            wheel.timers.remove(removed).unwrap();
            wheel.postpone(postponed, 4).unwrap();
        }
    });
    assert_eq!(fired, [2, 6]);
}

#[test]
fn each_timer_fires_on_its_tick_however_seldom_the_wheel_runs() {
    let mut original = Wheel::new();
    for delay in 1..=2 * TURN + 1 {
        original.start("once", delay, None);
    }
    for step in [1, 2, TURN, 3 * TURN] {
        let mut wheel = original.clone();
        let calls = (0..=3 * TURN).step_by(step as usize);
        let fired = calls.flat_map(|tick| ticks(&mut wheel, tick, |_, _| ()));
        assert!(fired.eq(1..=2 * TURN + 1));
    }
}

#[test]
fn a_periodic_timer_keeps_its_handle_and_one_that_is_done_is_refused() {
    let mut wheel = Wheel::new();
    let (once, periodic) = (wheel.start("once", 1, None), wheel.start("poll", 2, Some(TURN)));
    assert_eq!(ticks(&mut wheel, 20, |_, _| ()), [1, 2, 10, 18]);
    assert_eq!(wheel.postpone(once, 1), Err(HandleError::Stale));
    assert!(wheel.timers.remove(once).is_none());
    assert!(wheel.timers.remove(periodic).is_some());
    assert!(ticks(&mut wheel, 30, |_, _| ()).is_empty());
}

#[test]
fn a_delay_of_zero_is_one_tick_and_the_longest_delay_does_not_wrap() {
    let mut wheel = Wheel::new();
    wheel.run_until(5, |_, _| unreachable!("it has no timer"));
    wheel.start("soon", 0, Some(0));
    wheel.start("never", u64::MAX, None);
    assert_eq!(ticks(&mut wheel, 9, |_, _| ()), [6, 7, 8, 9]);
    assert!(ticks(&mut wheel, 3, |_, _| ()).is_empty());
}
