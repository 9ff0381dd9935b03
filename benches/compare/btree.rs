//! generic-btree as a sequence of `u64`s. It is a kit, and its user decides what a leaf holds.

use std::ops::Range;

use generic_btree::rle::{CanRemove, HasLength, Mergeable, Sliceable, TryInsert};
use generic_btree::{
    BTree, BTreeTrait, Child, Cursor, LengthFinder, PreviousCache, UseLengthFinder,
};

/// Up to `N` values in one leaf. Many are fastest by position. With one, a leaf is a handle.
#[derive(Clone, Debug)]
pub struct Chunk<const N: usize> {
    len: usize,
    values: [u64; N],
}

impl<const N: usize> Chunk<N> {
    fn of(values: &[u64]) -> Self {
        let mut chunk = Self { len: values.len(), values: [0; N] };
        chunk.values[..values.len()].copy_from_slice(values);
        chunk
    }
}

impl<const N: usize> HasLength for Chunk<N> {
    fn rle_len(&self) -> usize {
        self.len
    }
}

impl<const N: usize> Sliceable for Chunk<N> {
    fn _slice(&self, range: Range<usize>) -> Self {
        Self::of(&self.values[range])
    }
}

impl<const N: usize> Mergeable for Chunk<N> {
    fn can_merge(&self, other: &Self) -> bool {
        self.len + other.len <= N / 2
    }

    fn merge_right(&mut self, right: &Self) {
        self.values[self.len..][..right.len].copy_from_slice(&right.values[..right.len]);
        self.len += right.len;
    }

    fn merge_left(&mut self, left: &Self) {
        let mut both = left.clone();
        both.merge_right(self);
        *self = both;
    }
}

/// Values are inserted through `update_leaf_by_search`, which needs only one descent.
impl<const N: usize> TryInsert for Chunk<N> {
    fn try_insert(&mut self, _: usize, chunk: Self) -> Result<(), Self> {
        Err(chunk)
    }
}

impl<const N: usize> CanRemove for Chunk<N> {
    fn can_remove(&self) -> bool {
        self.len == 0
    }
}

/// A tree that counts its values.
pub struct Counted<const N: usize>(BTree<Self>);

impl<const N: usize> BTreeTrait for Counted<N> {
    type Elem = Chunk<N>;
    type Cache = isize;
    type CacheDiff = isize;

    fn calc_cache_internal(count: &mut isize, children: &[Child<Self>]) -> isize {
        let change = children.iter().map(|child| *child.cache()).sum::<isize>() - *count;
        *count += change;
        change
    }

    fn apply_cache_diff(count: &mut isize, change: &isize) {
        *count += change;
    }

    fn merge_cache_diff(change: &mut isize, more: &isize) {
        *change += more;
    }

    fn get_elem_cache(chunk: &Chunk<N>) -> isize {
        chunk.len as isize
    }

    fn new_cache_to_diff(count: &isize) -> isize {
        *count
    }

    fn sub_cache(a: &isize, b: &isize) -> isize {
        a - b
    }
}

impl<const N: usize> UseLengthFinder<Self> for Counted<N> {
    fn get_len(count: &isize) -> usize {
        *count as usize
    }
}

impl<const N: usize> Counted<N> {
    /// The numbers below `len` in chunks that are three quarters full, with a cursor on each chunk.
    pub fn with_cursors(len: usize) -> (Self, Vec<Cursor>) {
        let (mut tree, values) = (BTree::new(), Vec::from_iter(0..len as u64));
        let chunks = values.chunks((N * 3).div_ceil(4));
        let cursors = chunks.map(|values| tree.push(Chunk::of(values))).collect();
        (Self(tree), cursors)
    }

    #[inline]
    pub fn value_at(&self, position: usize) -> u64 {
        let found = self.0.query::<LengthFinder>(&position).unwrap();
        self.0.get_elem(found.leaf()).unwrap().values[found.offset()]
    }

    #[inline]
    pub fn remove_at(&mut self, position: usize) -> u64 {
        let mut removed = 0;
        self.0.update_leaf_by_search::<LengthFinder>(&position, |chunk, found| {
            removed = chunk.values[found.offset()];
            chunk.values.copy_within(found.offset() + 1..chunk.len, found.offset());
            chunk.len -= 1;
            Some((-1, None, None))
        });
        removed
    }

    #[inline]
    pub fn insert_at(&mut self, position: usize, value: u64) {
        self.0.update_leaf_by_search::<LengthFinder>(&position, |chunk, found| {
            chunk.values.copy_within(found.offset()..chunk.len, found.offset() + 1);
            chunk.values[found.offset()] = value;
            chunk.len += 1;
            Some((1, (chunk.len == N).then(|| chunk.split(N / 2)), None))
        });
    }

    #[inline]
    pub fn position(&self, cursor: Cursor) -> usize {
        let mut before = 0;
        self.0.visit_previous_caches(cursor, |passed| {
            before += match passed {
                PreviousCache::NodeCache(count) => *count as usize,
                PreviousCache::PrevSiblingElem(chunk) => chunk.len,
                PreviousCache::ThisElemAndOffset { offset, .. } => offset,
            }
        });
        before
    }
}
