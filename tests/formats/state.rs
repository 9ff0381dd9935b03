//! What the tests save: one list, or a [`State`] with all four types and all three ids. The fixtures
//! hold a `State` too, so its fields must not change.

use std::collections::BTreeMap;

use sentinel_list::{
    Handle, HandleError, LinkedList, ListId, Pool, RankedList, ShortHandle, WeightedList,
    keep_handles,
};
use serde::{Deserialize, Serialize};

/// A list with its handles, as the field of a struct.
#[derive(Debug, Serialize, Deserialize)]
pub struct KeptField {
    #[serde(with = "keep_handles")]
    pub list: LinkedList<u32>,
}

/// A list with its handles, as the whole file.
#[derive(Serialize, Deserialize)]
#[serde(transparent)]
pub struct KeptWhole(#[serde(with = "keep_handles")] pub LinkedList<u32>);

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct State {
    #[serde(with = "keep_handles")]
    list: LinkedList<u32>,
    #[serde(with = "keep_handles")]
    ranked: RankedList<u32>,
    #[serde(with = "keep_handles")]
    weighted: WeightedList<u32>,
    #[serde(with = "keep_handles")]
    pool: Pool<u32>,
    /// For each value, from front to back, its ids in the four types.
    live: Vec<(u32, [Handle; 4], [ShortHandle; 4])>,
    dead: Vec<[Handle; 4]>,
    /// Each value has a list of its own in the pool. These stay when the value is removed.
    lists: Vec<ListId>,
    /// The ids again, as the keys of maps.
    by_handle: BTreeMap<Handle, u32>,
    by_short: BTreeMap<ShortHandle, u32>,
    by_list: BTreeMap<ListId, u32>,
}

impl State {
    /// A clone that holds 1, 3 and 4. It has a hole where 2 was, and it issued the handles of 4 itself.
    pub fn worn() -> Self {
        let mut source = Self::default();
        [1, 2, 3].into_iter().for_each(|value| source.push(value));
        let mut state = source.clone();
        state.push(4);
        state.remove(1);
        state
    }

    pub fn push(&mut self, value: u32) {
        let list = self.pool.new_list();
        let handles = [
            self.list.push_back(value),
            self.ranked.push_back(value),
            self.weighted.push_back(value, u64::from(value) * 100),
            self.pool[list].push_back(value),
        ];
        self.live.push((value, handles, handles.map(Handle::short)));
        self.lists.push(list);
        self.by_handle.insert(handles[0], value);
        self.by_short.insert(handles[0].short(), value);
        self.by_list.insert(list, value);
    }

    fn remove(&mut self, position: usize) {
        let (value, handles @ [list, ranked, weighted, pool], _) = self.live.remove(position);
        self.list.remove(list).unwrap();
        self.ranked.remove(ranked).unwrap();
        self.weighted.remove(weighted).unwrap();
        self.pool.remove(pool).unwrap();
        self.dead.push(handles);
        self.by_handle.retain(|_, other| *other != value);
        self.by_short.retain(|_, other| *other != value);
        self.by_list.retain(|_, other| *other != value);
    }

    /// Checks that each type holds `values`, and answers to every id as it did when it was saved.
    pub fn assert_holds(&self, values: &[u32]) {
        let Self { list, ranked, weighted, pool, .. } = self;
        let in_pool = pool.lists().flat_map(|list| list.entries());
        let entries: [Vec<_>; 4] = [
            list.entries().collect(),
            ranked.entries().collect(),
            weighted.entries().collect(),
            in_pool.collect(),
        ];
        assert!(self.live.iter().map(|(value, ..)| value).eq(values));
        for (kind, entries) in entries.into_iter().enumerate() {
            let expected = self.live.iter().map(|(value, handles, _)| (handles[kind], value));
            assert_eq!(entries, Vec::from_iter(expected));
        }
        for (position, &(value, handles, [a, b, c, d])) in self.live.iter().enumerate() {
            let resolved =
                [list.resolve(a), ranked.resolve(b), weighted.resolve(c), pool.resolve(d)];
            assert_eq!(resolved, handles.map(Some));
            assert_eq!(ranked.index_of(handles[1]), Some(position));
            assert_eq!(weighted.weight(handles[2]), Some(u64::from(value) * 100));
            assert_eq!([self.by_handle[&handles[0]], self.by_short[&a]], [value; 2]);
            assert_eq!(self.by_list[&pool.list_of(handles[3]).unwrap()], value);
        }
        assert!(pool.lists().map(|list| list.id()).eq(self.lists.iter().copied()));

        let [[a, b, c, d]] = self.dead[..] else { panic!("one value was removed") };
        let refusals = [list.check(a), ranked.check(b), weighted.check(c), pool.check(d)];
        assert_eq!(refusals, [Err(HandleError::Stale); 4]);
    }
}
