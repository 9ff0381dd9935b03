//! Printing a list.

use core::fmt::{self, Display};

use crate::pool::List;
use crate::{LinkedList, RankedList, WeightedList};

/// The punctuation that [`LinkedList::display`] puts around and between the elements.
///
/// ```
/// use sentinel_list::{LinkedList, Style};
///
/// let path = Style { open: "/", separator: "/", close: "", empty: "/" };
/// assert_eq!(LinkedList::from(["usr", "lib"]).display(path).to_string(), "/usr/lib");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Style<'a> {
    /// The text before the first element.
    pub open: &'a str,
    /// The text between one element and the next.
    pub separator: &'a str,
    /// The text after the last element.
    pub close: &'a str,
    /// The whole text for an empty list, which prints neither `open` nor `close`.
    pub empty: &'a str,
}

impl Style<'_> {
    /// Prints `[a -> b]`, or `[]` for an empty list. A list's `Display` uses this style.
    pub const ARROWS: Self = Self { open: "[", separator: " -> ", close: "]", empty: "[]" };
    /// Prints `[a, b]`, or `[]` for an empty list.
    pub const COMMAS: Self = Self { open: "[", separator: ", ", close: "]", empty: "[]" };
    /// Prints `a -> b -> None`, or `Empty` for an empty list.
    pub const CHAIN: Self = Self { open: "", separator: " -> ", close: " -> None", empty: "Empty" };
}

impl<T: Display> LinkedList<T> {
    /// Returns a value whose `Display` prints the list in the given style. Format flags, such as a
    /// precision, apply to each element. Printing takes *O*(*n*).
    ///
    /// ```
    /// use sentinel_list::{LinkedList, Style};
    ///
    /// let list = LinkedList::from([1.0, 2.5]);
    /// assert_eq!(format!("{:.2}", list.display(Style::CHAIN)), "1.00 -> 2.50 -> None");
    /// ```
    #[must_use]
    pub fn display<'a>(&'a self, style: Style<'a>) -> impl Display + 'a {
        Styled { values: self.iter(), style }
    }
}

impl<T: Display> List<T> {
    /// Returns a value whose `Display` prints the list in the given style. Format flags, such as a
    /// precision, apply to each element. Printing takes *O*(*n*).
    ///
    /// ```
    /// # use sentinel_list::{Pool, Style};
    /// # let mut pool = Pool::new();
    /// # let id = pool.new_list();
    /// let list = &mut pool[id];
    /// list.extend([1, 2]);
    /// assert_eq!(list.display(Style::COMMAS).to_string(), "[1, 2]");
    /// ```
    #[must_use]
    pub fn display<'a>(&'a self, style: Style<'a>) -> impl Display + 'a {
        Styled { values: self.iter(), style }
    }
}

/// Prints `[a -> b]`. Format flags apply to each element.
impl<T: Display> Display for LinkedList<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.display(Style::ARROWS).fmt(f)
    }
}

/// Prints `[a -> b]`. Format flags apply to each element.
impl<T: Display> Display for List<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.display(Style::ARROWS).fmt(f)
    }
}

/// Prints `[a -> b]`. Format flags apply to each element.
impl<T: Display> Display for RankedList<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.display(Style::ARROWS).fmt(f)
    }
}

/// Prints the values as `[a -> b]`, without their weights. Format flags apply to each value.
impl<T: Display> Display for WeightedList<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.display(Style::ARROWS).fmt(f)
    }
}

struct Styled<'a, I> {
    values: I,
    style: Style<'a>,
}

impl<I: ExactSizeIterator<Item: Display> + Clone> Display for Styled<'_, I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut before = self.style.open;
        for value in self.values.clone() {
            f.write_str(before)?;
            value.fmt(f)?;
            before = self.style.separator;
        }
        f.write_str(if self.values.len() == 0 { self.style.empty } else { self.style.close })
    }
}
