//! A place in a borrowed list: the engine of the cursors that only read.
//!
//! The borrow keeps the chain from changing, so a step checks nothing and can guess the next slot,
//! as an iterator's does.

use super::stride::StrideGuess;
use crate::arena::key::Key;
use crate::arena::place::Side;
use crate::arena::storage::{Arena, Layout, OneList};

pub(crate) struct ReadCursor<'a, T, L: Layout = OneList> {
    arena: &'a Arena<T, L>,
    list: L::List,
    /// A node of a chain. Either sentinel stands for the ghost position.
    place: StrideGuess,
    steps: usize,
}

impl<T, L: Layout> Arena<T, L> {
    /// A reader on an element of `list`, or on its ghost position, that expects to move away from
    /// `end`.
    #[inline]
    pub(crate) fn read_cursor(
        &self,
        list: L::List,
        key: Option<Key>,
        end: Side,
    ) -> ReadCursor<'_, T, L> {
        let link = key.map_or_else(|| self.layout.chain(list).header, |key| self.element(key));
        ReadCursor { arena: self, list, place: StrideGuess::new(link, end), steps: 0 }
    }

    #[inline]
    pub(crate) fn read_cursor_at_end(&self, list: L::List, end: Side) -> ReadCursor<'_, T, L> {
        self.read_cursor(list, self.end(list, end), end)
    }
}

impl<'a, T, L: Layout> ReadCursor<'a, T, L> {
    /// `None` on the ghost.
    #[inline]
    pub(crate) fn key(&self) -> Option<Key> {
        let link = self.place.link();
        // SAFETY: the place is live.
        unsafe { self.arena.node(link) }.key(link)
    }

    #[inline]
    pub(crate) fn value(&self) -> Option<&'a T> {
        // SAFETY: the place is live, and as it has a key it holds a value.
        self.key().map(|key| unsafe { self.arena.node(key.link()).value.assume_init_ref() })
    }

    #[inline]
    pub(crate) fn step(&mut self, side: Side) {
        let from = match self.key() {
            Some(key) => key.link(),
            None => self.arena.layout.chain(self.list).sentinel(side.opposite()),
        };
        self.steps = self.steps.wrapping_add(1);
        // SAFETY: the place and the sentinels are live, and so are the links that they store.
        self.place.advance(unsafe { self.arena.node(from) }.toward(side), self.steps);
    }

    /// The value one step away.
    #[inline]
    pub(crate) fn peek(&self, side: Side) -> Option<&'a T> {
        self.arena.get(self.arena.step(self.list, self.key(), side))
    }
}

impl<T, L: Layout> Clone for ReadCursor<'_, T, L> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, L: Layout> Copy for ReadCursor<'_, T, L> {}
