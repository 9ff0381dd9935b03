//! Reading a list that changes between steps.

use crate::{Handle, HandleError, LinkedList};

/// A reader's place in a list. It borrows nothing, so the list may change between steps.
///
/// It remembers the element last read, and follows that element if it is moved.
///
/// ```
/// use sentinel_list::{Bookmark, LinkedList};
///
/// let mut log = LinkedList::from(["start"]);
/// let mut reader = Bookmark::new();
/// assert_eq!(reader.advance(&log), Ok(Some(&"start")));
/// assert_eq!(reader.advance(&log), Ok(None));
///
/// log.push_back("stop");
/// assert_eq!(reader.advance(&log), Ok(Some(&"stop")));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Bookmark {
    last_read: Option<Handle>,
}

impl Bookmark {
    /// A bookmark before the front of any list. *O*(1).
    #[must_use]
    pub const fn new() -> Self {
        Self { last_read: None }
    }

    /// A bookmark that has just read `handle`'s element. *O*(1).
    #[must_use]
    pub fn after(handle: Handle) -> Self {
        Self { last_read: Some(handle) }
    }

    /// Reads the next element. At the back it returns `Ok(None)`, and goes on once the list has
    /// grown. *O*(1).
    ///
    /// # Errors
    ///
    /// [`HandleError::Stale`] if the element last read has left the list, and
    /// [`HandleError::Foreign`] if it was read from another. The bookmark does not move, so
    /// replace it: with [`Bookmark::new`] to start again, or with [`Bookmark::after`].
    pub fn advance<'a, T>(
        &mut self,
        list: &'a LinkedList<T>,
    ) -> Result<Option<&'a T>, HandleError> {
        let next = match self.last_read {
            Some(handle) => {
                list.check(handle)?;
                list.next_handle(handle)
            }
            None => list.front_handle(),
        };
        self.last_read = next.or(self.last_read);
        Ok(next.map(|handle| &list[handle]))
    }
}
