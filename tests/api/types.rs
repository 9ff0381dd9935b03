//! What the compiler accepts and refuses: these fail by not compiling. The programs that the borrow
//! checker must refuse are in `src/doctests.rs`.

use std::cell::Cell;
use std::fmt::Debug;
use std::hash::Hash;
use std::iter::FusedIterator;
use std::marker::PhantomPinned;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::rc::Rc;
use std::sync::MutexGuard;

use sentinel_list::*;
use static_assertions::{assert_impl_all, assert_not_impl_any, const_assert};

type SendOnly = Cell<u8>;
type SyncOnly = MutexGuard<'static, u8>;

/// Like `T` or `&mut T`: `Send` if `T` is `Send`, and `Sync` if `T` is `Sync`.
macro_rules! exclusive {
    ($($with:ident)*) => {$(
        assert_impl_all!($with<'static, SendOnly>: Send);
        assert_impl_all!($with<'static, SyncOnly>: Sync);
        assert_not_impl_any!($with<'static, SendOnly>: Sync);
        assert_not_impl_any!($with<'static, SyncOnly>: Send);
    )*};
}

/// Like `&T`: both if `T` is `Sync`, and otherwise neither. Covariant in `T`.
macro_rules! shared {
    ($($with:ident)*) => {$(
        assert_impl_all!($with<'static, SyncOnly>: Send, Sync, Clone);
        assert_not_impl_any!($with<'static, SendOnly>: Send, Sync);
        const _: for<'a> fn($with<'a, &'static str>) -> $with<'a, &'a str> = |same| same;
    )*};
}

type List<'a, T> = LinkedList<T>;
type Owning<'a, T> = IntoIter<T>;
type Extracting<'a, T> = ExtractIf<'a, T, fn(&mut T) -> bool>;

exclusive!(List Owning IterMut EntriesMut RangeMut Drain Extracting CursorMut);
shared!(Iter Handles Entries EntriesUnordered Range RangeEntries Matches Ring Cursor);
assert_impl_all!(EntriesUnordered<'static, u8>: ExactSizeIterator, FusedIterator);
assert_impl_all!(Matches<'static, u8>: FusedIterator);
assert_not_impl_any!(Matches<'static, u8>: DoubleEndedIterator);
assert_not_impl_any!(LinkedList<Rc<u8>>: Send, Sync);
assert_not_impl_any!(Pool<Rc<u8>>: Send, Sync);
assert_not_impl_any!(RankedList<Rc<u8>>: Send, Sync);
assert_not_impl_any!(LinkedList<&'static mut u8>: UnwindSafe);
assert_not_impl_any!(LinkedList<SendOnly>: RefUnwindSafe);

/// Twenty structs, each of which holds a list of the one before.
macro_rules! nested {
    ($module:ident, $list:ident) => {
        #[allow(dead_code, reason = "only the types matter")]
        mod $module {
            use super::*;

            struct S0(u8);
            nested!($list: S0 S1 S2 S3 S4 S5 S6 S7 S8 S9 S10 S11 S12 S13 S14 S15 S16 S17 S18 S19 S20);
            assert_impl_all!(S20: Send, Sync, UnwindSafe, RefUnwindSafe);
            const _: fn(S20) = |deep| _ = std::thread::spawn(move || drop(deep));
        }
    };
    ($list:ident: $inner:ident $outer:ident $($rest:ident)*) => {
        struct $outer($list<$inner>);
        nested!($list: $outer $($rest)*);
    };
    ($list:ident: $outermost:ident) => {};
}

nested!(nested_lists, LinkedList);
nested!(nested_pools, Pool);
nested!(nested_ranked_lists, RankedList);
nested!(nested_weighted_lists, WeightedList);

mod ranked_lists {
    use sentinel_list::ranked::{Drain, Iter};

    use super::*;

    type Owning<'a, T> = RankedList<T>;

    exclusive!(Owning Drain);
    shared!(Iter);
    const _: for<'a> fn(RankedList<&'static str>, &'a ()) -> RankedList<&'a str> = |same, _| same;
    assert_not_impl_any!(RankedList<u8>: std::ops::DerefMut);
}

mod weighted_lists {
    use sentinel_list::weighted::{IntoIter, IterWeighted, Overlapping};

    use super::*;

    type List<'a, T> = WeightedList<T>;
    type Owning<'a, T> = IntoIter<T>;

    exclusive!(List Owning);
    shared!(IterWeighted Overlapping);
    const _: for<'a> fn(WeightedList<&'static str>, &'a ()) -> WeightedList<&'a str> =
        |same, _| same;
    const _: for<'a> fn(IntoIter<&'static str>, &'a ()) -> IntoIter<&'a str> = |same, _| same;

    assert_impl_all!(WeightedList<u8>: UnwindSafe, RefUnwindSafe);
    assert_impl_all!(WeightedList<PhantomPinned>: Unpin);
    assert_not_impl_any!(WeightedList<u8>: std::ops::DerefMut);
}

mod pools {
    use sentinel_list::pool::{
        Cursor, CursorMut, Drain, Entries, EntriesMut, EntriesUnordered, ExtractIf, Handles, Iter,
        IterMut, List, Lists, Values, ValuesMut,
    };

    use super::*;

    type Owning<'a, T> = Pool<T>;
    type Lent<'a, T> = &'a List<T>;
    type LentMut<'a, T> = &'a mut List<T>;
    type Extracting<'a, T> = ExtractIf<'a, T, fn(&mut T) -> bool>;

    exclusive!(Owning LentMut IterMut EntriesMut CursorMut ValuesMut Drain Extracting);
    shared!(Lent Lists Iter Handles Entries EntriesUnordered Cursor Values);
    assert_impl_all!(EntriesUnordered<'static, u8>: ExactSizeIterator, FusedIterator);
    const _: for<'a> fn(Pool<&'static str>, &'a ()) -> Pool<&'a str> = |same, _| same;

    assert_impl_all!(Pool<u8>: UnwindSafe, RefUnwindSafe);
    assert_impl_all!(Pool<PhantomPinned>: Unpin);
    assert_not_impl_any!(List<u8>: Sized);
    assert_impl_all!(ListId: Copy, Debug, Ord, Hash, Send, Sync);
    const_assert!(size_of::<Option<ListId>>() <= 16);
}

const _: for<'a> fn(LinkedList<&'static str>, &'a ()) -> LinkedList<&'a str> = |same, _| same;
const _: for<'a> fn(IntoIter<&'static str>, &'a ()) -> IntoIter<&'a str> = |same, _| same;

assert_impl_all!(LinkedList<u8>: UnwindSafe, RefUnwindSafe);
assert_impl_all!(LinkedList<PhantomPinned>: Unpin);
assert_impl_all!(Handle: Copy, Debug, Ord, Hash, Send, Sync);
assert_impl_all!(Bookmark: Copy, Debug, Default, Send, Sync);
const_assert!(size_of::<Option<Handle>>() <= 16);
assert_impl_all!(ShortHandle: Copy, Debug, Ord, Hash, Send, Sync);
const_assert!(size_of::<Option<ShortHandle>>() == 8);
