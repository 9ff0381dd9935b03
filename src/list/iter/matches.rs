//! The iterator over the runs that equal a needle.

use alloc::vec::Vec;
use core::fmt;
use core::iter::FusedIterator;
use core::ops::RangeInclusive;

use crate::Handle;
use crate::arena::{self, Arena, Key, OneList, Side};
use crate::iterators::Items;

type Elements<'a, T> = arena::Iter<'a, T, OneList, false>;

/// An iterator over the runs of elements that equal a needle, each as a range of handles. Made by
/// [`LinkedList::matches_in`](crate::LinkedList::matches_in).
///
/// It is not double-ended, because a search from the back could find other runs. `Debug` prints the
/// runs that are left, so it searches the rest of the range.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Matches<'a, T> {
    arena: &'a Arena<T>,
    unread: Elements<'a, T>,
    /// `None` if the needle is empty.
    matcher: Option<Matcher<'a, T>>,
}

impl<'a, T: PartialEq> Matches<'a, T> {
    #[inline]
    pub(in crate::list) fn new(
        arena: &'a Arena<T>,
        unread: Elements<'a, T>,
        needle: &'a [T],
    ) -> Self {
        Self { arena, unread, matcher: Matcher::new(needle) }
    }
}

impl<T: PartialEq> Iterator for Matches<'_, T> {
    type Item = RangeInclusive<Handle>;

    // Out of line, `find_sequence` measured a tenth more instructions.
    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let matcher = self.matcher.as_ref()?;
        let last = matcher.end_of_run(&mut self.unread)?;
        let first = self.arena.keys_from(last, Side::Front).nth(matcher.needle.len() - 1);
        Some(self.arena.handle(first)?..=self.arena.handle(Some(last))?)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let Some(matcher) = &self.matcher else { return (0, Some(0)) };
        (0, self.unread.size_hint().1.map(|elements| elements / matcher.needle.len()))
    }
}

impl<T: PartialEq> FusedIterator for Matches<'_, T> {}

impl<T> Clone for Matches<'_, T> {
    fn clone(&self) -> Self {
        let matcher =
            self.matcher.as_ref().map(|it| Matcher { borders: it.borders.clone(), ..*it });
        Self { arena: self.arena, unread: self.unread.clone(), matcher }
    }
}

impl<T: PartialEq> fmt::Debug for Matches<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Matches").field(&Items(self.clone())).finish()
    }
}

/// Knuth–Morris–Pratt matching, which never steps back in the list.
struct Matcher<'a, T> {
    needle: &'a [T],
    /// At `i`, the length of the longest proper prefix of `needle[..=i]` that is also its suffix.
    borders: Vec<usize>,
}

impl<'a, T: PartialEq> Matcher<'a, T> {
    /// `None` for an empty needle.
    fn new(needle: &'a [T]) -> Option<Self> {
        let (_, rest) = needle.split_first()?;
        let mut matcher = Self { needle, borders: Vec::with_capacity(needle.len()) };
        let mut border = 0;
        for value in rest {
            matcher.borders.push(border);
            border = matcher.advance(border, value);
        }
        Some(matcher)
    }

    /// Reads `elements` up to the end of the first run, and returns that last key.
    #[inline(always)]
    fn end_of_run(&self, elements: &mut Elements<'a, T>) -> Option<Key> {
        let head = &self.needle[0];
        loop {
            // Most elements start no run, and this loop passes them in fewer instructions.
            let (mut last, _) = elements.find(|(_, value)| *value == head)?;
            let mut matched = 1;
            while matched > 0 {
                if matched == self.needle.len() {
                    return Some(last);
                }
                let (key, value) = elements.next()?;
                (last, matched) = (key, self.advance(matched, value));
            }
        }
    }

    /// How much of the needle is matched once `value` follows a match of length `matched`.
    fn advance(&self, mut matched: usize, value: &T) -> usize {
        while *value != self.needle[matched] {
            let Some(last) = matched.checked_sub(1) else { return 0 };
            matched = self.borders[last];
        }
        matched + 1
    }
}
