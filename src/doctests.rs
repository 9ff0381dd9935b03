//! Doctests that belong on no page of the API. Each that must not compile has a twin that must, so
//! that it cannot fail for another reason unnoticed.

#[doc = include_str!("../README.md")]
struct Readme;

/// ```compile_fail
/// use sentinel_list::IterMut;
///
/// fn shorten<'a>(iter: IterMut<'a, &'static str>) -> IterMut<'a, &'a str> {
///     iter
/// }
/// ```
///
/// ```
/// use sentinel_list::Iter;
///
/// fn shorten<'a>(iter: Iter<'a, &'static str>) -> Iter<'a, &'a str> {
///     iter
/// }
/// ```
struct OnlyASharedIteratorCanShortenALifetime;

macro_rules! invariant_drains {
    ($($name:ident: $drain:literal of $item:literal,)*) => {$(
        #[doc = concat!("```compile_fail\nuse ", $drain, ";")]
        /// fn shorten<'a>(drain: Drain<'a, &'static str>) -> Drain<'a, &'a str> { drain }
        /// ```
        ///
        #[doc = concat!("```\nuse ", $drain, ";")]
        /// fn keep<'a>(drain: Drain<'a, &'a str>) -> Drain<'a, &'a str> { drain }
        #[doc = concat!("fn map<'a>(drain: Drain<'a, &'static str>) -> impl Iterator<Item = ", $item, "> {")]
        ///     drain.map(|value| value)
        /// }
        /// fn shorten<'a>(drain: std::vec::Drain<'a, &'static str>) -> std::vec::Drain<'a, &'a str> { drain }
        /// ```
        struct $name;
    )*};
}

invariant_drains! {
    AListsDrainIsInvariant: "sentinel_list::Drain" of "&'a str",
    APoolsDrainIsInvariant: "sentinel_list::pool::Drain" of "&'a str",
    ARankedListsDrainIsInvariant: "sentinel_list::ranked::Drain" of "&'a str",
    AWeightedListsDrainIsInvariant: "sentinel_list::weighted::Drain" of "(&'a str, u64)",
}

/// ```compile_fail,E0277
/// let list = sentinel_list::LinkedList::from([std::cell::Cell::new(1)]);
/// std::thread::scope(|scope| _ = scope.spawn(|| list.len()));
/// ```
///
/// ```
/// let list = sentinel_list::LinkedList::from([std::cell::Cell::new(1)]);
/// std::thread::scope(|scope| _ = scope.spawn(move || list.len()));
/// ```
struct AListOfCellsCanBeSentButNotShared;

/// ```compile_fail,E0499
/// let mut list = sentinel_list::LinkedList::from([1, 2]);
/// let mut cursor = list.cursor_front_mut();
/// let first = cursor.current().unwrap();
/// cursor.move_next();
/// *first = 0;
/// ```
///
/// ```
/// let mut list = sentinel_list::LinkedList::from([1, 2]);
/// let mut cursor = list.cursor_front_mut();
/// let first = cursor.current().unwrap();
/// *first = 0;
/// cursor.move_next();
/// ```
struct ACursorsReferenceEndsWhenItMoves;
