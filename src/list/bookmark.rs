//! Reading a list that changes between steps.

use crate::{Handle, HandleError, LinkedList};

/// A reader's place in a list. Unlike an iterator, a bookmark does not borrow the list, so the list
/// can change between reads.
///
/// A bookmark remembers the last element that it read. If that element is moved, reading continues
/// from the element's new place.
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
    /// Creates a bookmark that starts reading at the front of a list. *O*(1).
    #[must_use]
    pub const fn new() -> Self {
        Self { last_read: None }
    }

    /// Creates a bookmark that starts reading just after `handle`'s element. *O*(1).
    #[must_use]
    pub fn after(handle: Handle) -> Self {
        Self { last_read: Some(handle) }
    }

    /// Returns the next element, and moves the bookmark past it. At the back of the list the result
    /// is `Ok(None)`. If the list then grows at the back, the next call continues with the new
    /// elements. *O*(1).
    ///
    /// # Errors
    ///
    /// Returns [`HandleError::Stale`] if the last element read has been removed, and
    /// [`HandleError::Foreign`] if that element was read from another list. The bookmark then
    /// cannot move. Replace it with [`Bookmark::new`] to start again, or with [`Bookmark::after`]
    /// to continue from another element.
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
