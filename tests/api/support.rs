//! What several groups of tests share.

use std::cell::{Cell, RefCell};
use std::env;
use std::fmt::Debug;
use std::panic::{self, AssertUnwindSafe};

use sentinel_list::{Handle, LinkedList, ShortHandle};

/// `full`, or `reduced` under Miri or when `SMALL_TESTS` is set, as it is for valgrind.
pub fn size(full: usize, reduced: usize) -> usize {
    if cfg!(miri) || env::var_os("SMALL_TESTS").is_some() { reduced } else { full }
}

pub fn with_handles<T, const N: usize>(values: [T; N]) -> (LinkedList<T>, [Handle; N]) {
    let mut list = LinkedList::new();
    let handles = values.map(|value| list.push_back(value));
    (list, handles)
}

/// Each handle with its value, front to back.
pub fn snapshot<T: Copy>(list: &LinkedList<T>) -> Vec<(Handle, T)> {
    list.entries().map(|(handle, value)| (handle, *value)).collect()
}

/// Runs `work`, which must panic, and returns the message.
#[track_caller]
pub fn panic_message<R>(work: impl FnOnce() -> R) -> String {
    let payload = panic::catch_unwind(AssertUnwindSafe(work)).err().expect("it did not panic");
    let literal = payload.downcast_ref::<&str>().map(|text| text.to_string());
    literal.or(payload.downcast_ref().cloned()).expect("the panic has no message")
}

/// Asserts that the length and both walks agree with `expected`.
#[track_caller]
pub fn assert_holds<T: PartialEq<U> + Debug, U: Debug>(list: &LinkedList<T>, expected: &[U]) {
    assert_eq!(*list, expected);
    assert!(list.iter().rev().eq(expected.iter().rev()), "the backward walk differs");
}

/// Moves every element to a random place. The values' order is then unrelated to their slots'.
pub fn scatter<T>(list: &mut LinkedList<T>) {
    scatter_one_in(1, list);
}

/// Moves one element in every `step` to the back, in random order.
pub fn scatter_one_in<T>(step: usize, list: &mut LinkedList<T>) {
    let mut handles: Vec<_> = list.handles().step_by(step).collect();
    fastrand::Rng::with_seed(1).shuffle(&mut handles);
    handles.into_iter().for_each(|handle| list.move_to_back(handle).unwrap());
}

/// After one step, what the iterator prints, its size hint and its last item.
pub fn rest(mut iter: impl Iterator<Item: Debug> + Debug) -> String {
    iter.next();
    let printed = format!("{iter:?} {:?}", iter.size_hint());
    format!("{printed} {:?}", iter.last())
}

pub type Log = RefCell<Vec<u8>>;

/// Logs its drop. Number 2 panics when it is cloned or dropped.
#[derive(Debug)]
pub struct Fragile<'a>(pub u8, pub &'a Log);

impl Drop for Fragile<'_> {
    fn drop(&mut self) {
        self.1.borrow_mut().push(self.0);
        assert!(self.0 != 2, "in drop");
    }
}

impl Clone for Fragile<'_> {
    fn clone(&self) -> Self {
        assert!(self.0 != 2, "in clone");
        Self(self.0, self.1)
    }
}

impl PartialEq<u8> for Fragile<'_> {
    fn eq(&self, number: &u8) -> bool {
        self.0 == *number
    }
}

/// Equal to any other, and notes its number when it is compared.
pub struct Noting<'a>(pub usize, pub &'a Cell<usize>);

impl PartialEq for Noting<'_> {
    fn eq(&self, _: &Self) -> bool {
        self.1.set(self.0);
        true
    }
}

/// The `mix` of the stored format, written from its specification. With it, a test forges the short
/// handle that has a given slot and masked version.
pub fn forge(bits: u64) -> Option<ShortHandle> {
    ShortHandle::from_bits(scramble(bits, [0xff51_afd7_ed55_8ccd, 0xc4ce_b9fe_1a85_ec53]))
}

/// What to give [`forge`] for this short handle: its masked version above its slot.
pub fn unmixed(short: ShortHandle) -> u64 {
    scramble(short.to_bits(), [0x9cb4_b2f8_1293_37db, 0x4f74_430c_22a5_4005])
}

fn scramble(bits: u64, multipliers: [u64; 2]) -> u64 {
    let fold = |bits: u64| bits ^ (bits >> 33);
    multipliers.into_iter().fold(fold(bits), |bits, by| fold(bits.wrapping_mul(by)))
}
