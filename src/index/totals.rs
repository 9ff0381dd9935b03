//! Running totals of what the keys below a tree's branches amount to: their count, or their weight.

use alloc::collections::TryReserveError;
use alloc::vec::Vec;
use core::ops::{Add, BitAnd, Sub};

use super::nodes::{Id, ParentLink};
use super::tables::{Finish, Strategy, lengthen};
use super::tree::{BRANCH, Room, Tree};

/// A type of number that a tree can sum.
pub(super) trait Amount:
    Copy + Default + Ord + Add<Output = Self> + Sub<Output = Self> + BitAnd<Output = Self> + 'static
{
    /// Zeros, and then all ones. A window on it masks the children from any one place onward, in
    /// fewer instructions than comparing their places takes.
    const STEP: &[[Self; BRANCH]; 2];

    /// Into how many parts a round of a search cuts a branch. More parts take less time, but
    /// more instructions.
    const PARTS: usize;

    fn wrapping_add(self, change: Self) -> Self;
}

impl Amount for u32 {
    const STEP: &[[Self; BRANCH]; 2] = &[[0; BRANCH], [Self::MAX; BRANCH]];
    const PARTS: usize = 4;

    #[inline]
    fn wrapping_add(self, change: Self) -> Self {
        self.wrapping_add(change)
    }
}

impl Amount for u64 {
    const STEP: &[[Self; BRANCH]; 2] = &[[0; BRANCH], [Self::MAX; BRANCH]];
    const PARTS: usize = 8;

    #[inline]
    fn wrapping_add(self, change: Self) -> Self {
        self.wrapping_add(change)
    }
}

#[derive(Clone, Default)]
pub(super) struct Totals<N> {
    /// By branch: the amount before each child. Totals of a fixed length can be searched and updated
    /// with no branch to mispredict.
    pub(super) starts: Vec<[N; BRANCH + 1]>,
}

impl<N: Amount> Totals<N> {
    pub(super) fn reserve<S: Strategy>(
        &mut self,
        room: Room,
    ) -> Result<impl Finish, TryReserveError> {
        S::reserve(&mut self.starts, room.branches)
    }

    /// The amount below `branch`.
    #[inline]
    pub(super) fn below(&self, branch: Id) -> N {
        self.starts[branch as usize][BRANCH]
    }

    /// The amount in the leaves before `leaf`.
    #[inline]
    pub(super) fn before(&self, tree: &Tree, leaf: Id) -> N {
        let (mut sum, mut parent_link) = (N::default(), tree.leaves[leaf].parent_link);
        for _ in 0..tree.height {
            sum = sum + self.starts[parent_link.parent as usize][parent_link.place as usize];
            parent_link = tree.branches[parent_link.parent].parent_link;
        }
        sum
    }

    /// The leaf that covers `offset`, which is below the whole amount, and how far into it that is.
    #[inline]
    pub(super) fn descend(&self, tree: &Tree, offset: N) -> (Id, N) {
        let (mut id, mut rest) = (tree.root, offset);
        for _ in 0..tree.height {
            let starts = &self.starts[id as usize];
            let place = last_reached(starts, rest);
            (id, rest) = (tree.branches[id].get(place), rest - starts[place]);
        }
        (id, rest)
    }

    /// Records in every branch above `leaf` that its amount has changed. A loss wraps around.
    #[inline]
    pub(super) fn add(&mut self, tree: &Tree, leaf: Id, change: N) {
        let ParentLink { mut parent, mut place } = tree.leaves[leaf].parent_link;
        for _ in 0..tree.height {
            // A copy, as the optimiser does not vectorise a loop whose two arrays might overlap.
            let mut is_later = [N::default(); BRANCH];
            is_later.copy_from_slice(&N::STEP.as_flattened()[BRANCH - place as usize..][..BRANCH]);
            for (start, mask) in self.starts[parent as usize][1..].iter_mut().zip(is_later) {
                *start = start.wrapping_add(change & mask);
            }
            ParentLink { parent, place } = tree.branches[parent].parent_link;
        }
    }

    /// Works out a branch's totals afresh, from those of its children.
    pub(super) fn resum(&mut self, tree: &Tree, level: usize, id: Id, of_leaf: impl Fn(Id) -> N) {
        lengthen(&mut self.starts, tree.branches.ids(), || [N::default(); BRANCH + 1]);
        let (children, mut sum) = (tree.children(id), N::default());
        for (place, &child) in children.iter().enumerate() {
            self.starts[id as usize][place] = sum;
            sum = sum + if level == 1 { of_leaf(child) } else { self.below(child) };
        }
        self.starts[id as usize][children.len()..].fill(sum);
    }
}

/// The last place whose start is at most `offset`. Each round compares several starts at once,
/// which is faster than a binary search, whose comparisons wait for each other.
#[inline]
fn last_reached<N: Amount>(starts: &[N; BRANCH + 1], offset: N) -> usize {
    let (mut place, mut width) = (0, BRANCH);
    while width > 1 {
        let step = width.div_ceil(N::PARTS);
        let reached =
            (1..width / step).map(|steps| usize::from(starts[place + steps * step] <= offset));
        (place, width) = (place + step * reached.sum::<usize>(), step);
    }
    place
}
