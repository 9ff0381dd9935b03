//! Entering many kinds of list in one row.

pub use crate::intrusive::Intrusive;
pub use crate::lists::*;
pub use crate::slots::Slots;

/// Calls `function::<List<T>, T>` for each of the lists, or for each that has the trait. A peer
/// enters in each configuration that is its fastest in one of those rows. With no `T`, it calls
/// `function::<List<u64>>`.
macro_rules! each {
    (Default, $($call:tt)*) => {
        each!([Ours, Std, SlotNodes, SlotPacked, SlotSplit, Slots, Intrusive, Dlv, Index, Orx, Deque], $($call)*)
    };
    (Sequence, $($call:tt)*) => {
        each!([Ours, Std, SlotNodes, SlotPacked, SlotSplit, Slots, Intrusive, Dlv, Index, OrxFixed, Deque], $($call)*)
    };
    (Editable, $($call:tt)*) => {
        each!([Ours, SlotNodes, SlotPacked, SlotSplit, Slots, Intrusive, Dlv, Index, OrxFixed], $($call)*)
    };
    ([$($list:ident),*], $function:ident::<$t:ty> $arguments:tt) => {{
        $($function::<$crate::each::$list<$t>, $t> $arguments;)*
    }};
    ([$($list:ident),*], $function:ident $arguments:tt) => {{
        $($function::<$crate::each::$list<u64>> $arguments;)*
    }};
}
pub(crate) use each;
