//! Entering many kinds of list in one row.

pub use crate::intrusive::Intrusive;
pub use crate::lists::{Deque, Dlv, Index, Orx, Ours, Std};
pub use crate::slots::Slots;

/// Calls `function::<List<T>, T>` for each of the lists, or for each that has the trait.
macro_rules! each {
    (Sequence, $($call:tt)*) => {
        each!([Ours, Std, Slots, Intrusive, Dlv, Index, Orx, Deque], $($call)*)
    };
    (Editable, $($call:tt)*) => {
        each!([Ours, Slots, Intrusive, Dlv, Index, Orx], $($call)*)
    };
    ([$($list:ident),*], $function:ident::<$t:ty> $arguments:tt) => {{
        $($function::<$crate::each::$list<$t>, $t> $arguments;)*
    }};
}
pub(crate) use each;
