//! Families of lists or pools that branch by `clone`, by `clone_from`, and by saving and loading.
//! After each step, every handle ever issued is tried on every member, long and short.

use std::collections::{BTreeMap, BTreeSet};
use std::mem;
use std::vec::Vec;

use proptest::sample::select;

use super::choice::{below, flip};
use super::driver;
use crate::{Handle, HandleError, LinkedList, Pool, ShortHandle};

const MOST_MEMBERS: usize = 4;

/// What a family needs of a type. Each value is its element's number among all ever inserted.
trait Collection: Clone + Default {
    #[cfg(feature = "keep-handles")]
    fn reloaded(&self) -> Self;
    fn add(&mut self, number: usize) -> Handle;
    fn take(&mut self, handle: Handle) -> Option<usize>;
    fn read(&self, handle: Handle) -> Result<usize, HandleError>;
    fn lengthen(&self, short: ShortHandle) -> Option<Handle>;
    /// The handles that it gives out for its elements.
    fn names(&self) -> BTreeMap<Handle, usize>;
    fn compact(&mut self, report: impl FnMut(&mut usize, Handle, Handle));
}

impl Collection for LinkedList<usize> {
    #[cfg(feature = "keep-handles")]
    fn reloaded(&self) -> Self {
        super::saving::reloaded(self)
    }

    fn add(&mut self, number: usize) -> Handle {
        if flip() { self.push_front(number) } else { self.push_back_with(|_| number) }
    }

    fn take(&mut self, handle: Handle) -> Option<usize> {
        self.remove(handle)
    }

    fn read(&self, handle: Handle) -> Result<usize, HandleError> {
        self.check(handle).map(|()| self[handle])
    }

    fn lengthen(&self, short: ShortHandle) -> Option<Handle> {
        self.resolve(short)
    }

    fn names(&self) -> BTreeMap<Handle, usize> {
        self.entries().map(|(handle, number)| (handle, *number)).collect()
    }

    fn compact(&mut self, report: impl FnMut(&mut usize, Handle, Handle)) {
        self.compact_with(report);
    }
}

impl Collection for Pool<usize> {
    #[cfg(feature = "keep-handles")]
    fn reloaded(&self) -> Self {
        super::saving::reloaded(self)
    }

    /// Lists come and go too, so that slots pass between sentinels and elements.
    fn add(&mut self, number: usize) -> Handle {
        let empty = self.lists().find(|list| list.is_empty()).map(|list| list.id());
        empty.into_iter().for_each(|id| self.remove_list(id).unwrap());
        let id = self.lists().nth(below(3)).map(|list| list.id());
        let id = id.unwrap_or_else(|| self.new_list());
        self[id].push_back(number)
    }

    fn take(&mut self, handle: Handle) -> Option<usize> {
        self.remove(handle)
    }

    fn read(&self, handle: Handle) -> Result<usize, HandleError> {
        self.check(handle).map(|()| self[handle])
    }

    fn lengthen(&self, short: ShortHandle) -> Option<Handle> {
        self.resolve(short)
    }

    fn names(&self) -> BTreeMap<Handle, usize> {
        let entries = self.lists().flat_map(|list| list.entries());
        entries.map(|(handle, number)| (handle, *number)).collect()
    }

    fn compact(&mut self, report: impl FnMut(&mut usize, Handle, Handle)) {
        self.compact_with(|_, _| {}, report);
    }
}

#[derive(Clone, Default)]
struct Member<C> {
    real: C,
    live: BTreeMap<Handle, usize>,
    /// The handles that died here, or in an ancestor before the copy.
    dead: BTreeSet<Handle>,
}

struct Family<C> {
    members: Vec<Member<C>>,
    issued: Vec<Handle>,
}

#[derive(Clone, Copy, Debug)]
enum Event {
    Add,
    Remove,
    Clone,
    CloneFrom,
    #[cfg(feature = "keep-handles")]
    Reload,
    Compact,
}

const EVENTS: &[Event] = {
    use Event::*;
    &[
        Add,
        Add,
        Add,
        Add,
        Remove,
        Remove,
        Remove,
        Clone,
        Clone,
        CloneFrom,
        CloneFrom,
        #[cfg(feature = "keep-handles")]
        Reload,
        #[cfg(feature = "keep-handles")]
        Reload,
        Compact,
    ]
};

impl<C: Collection> Family<C> {
    fn new() -> Self {
        Self { members: std::vec![Member::default()], issued: Vec::new() }
    }

    fn step(&mut self, event: Event) {
        let Self { members, issued } = self;
        let (at, source) = (below(members.len()), below(members.len()));
        let Member { real, live, dead } = &mut members[at];
        match event {
            Event::Add => {
                let handle = real.add(issued.len());
                live.insert(handle, issued.len());
                issued.push(handle);
            }
            Event::Remove => {
                if let Some(&handle) = live.keys().nth(below(live.len() + 1)) {
                    assert_eq!(real.take(handle), live.remove(&handle));
                    dead.insert(handle);
                }
            }
            Event::Clone => members.push(members[at].clone()),
            #[cfg(feature = "keep-handles")]
            Event::Reload => {
                let loaded =
                    Member { real: real.reloaded(), live: live.clone(), dead: dead.clone() };
                members.push(loaded);
            }
            Event::CloneFrom => {
                let mut member = mem::take(&mut members[at]);
                member.real.clone_from(&members[source].real);
                let Member { live, dead, .. } = &members[source];
                members[at] = Member { real: member.real, live: live.clone(), dead: dead.clone() };
            }
            Event::Compact => {
                dead.clear();
                real.compact(|number, old, new| {
                    assert_eq!(live.remove(&old), Some(*number));
                    live.insert(new, *number);
                    issued.push(new);
                });
            }
        }
        if self.members.len() > MOST_MEMBERS {
            self.members.remove(source);
        }
        self.members.iter_mut().for_each(|member| member.check(&self.issued));
    }
}

impl<C: Collection> Member<C> {
    fn check(&mut self, issued: &[Handle]) {
        let Self { real, live, dead } = self;
        assert_eq!(real.names(), *live);
        for &handle in issued {
            let number = live.get(&handle).copied();
            assert_eq!(real.read(handle).ok(), number);
            assert_eq!(real.lengthen(handle.short()), number.map(|_| handle));
            assert!(number.is_some() || real.take(handle).is_none());
        }
        assert!(dead.iter().all(|handle| real.read(*handle) == Err(HandleError::Stale)));
    }
}

fn run<C: Collection>() {
    driver::at_random(Family::<C>::new, select(EVENTS), |family, event, _| family.step(*event));
}

#[test]
fn a_handle_names_its_own_element_or_nothing_in_a_family_of_lists() {
    run::<LinkedList<usize>>();
}

#[test]
fn a_handle_names_its_own_element_or_nothing_in_a_family_of_pools() {
    run::<Pool<usize>>();
}
