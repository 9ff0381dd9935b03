//! The manual: recipes for each type, the stored formats, and benchmarks. Start with the [`guide`].
//!
//! These modules hold only documentation, so there is nothing to import from them.

/// Makes a module of a page for users.
///
/// A page links to another with a label such as `[guide]`, which it defines as a file at its foot. The
/// first definition of a label counts, so the ones here take the link to the module instead.
///
/// The pages are tested only with `keep-handles`. Some recipes need that feature, and a `cfg` inside a
/// recipe would be wrong once it was pasted.
macro_rules! page {
    ($name:ident, $file:literal, $summary:literal) => {
        #[doc = $summary]
        ///
        /// [guide]: crate::manual::guide
        /// [pool]: crate::manual::pool
        /// [ranked]: crate::manual::ranked
        /// [weighted]: crate::manual::weighted
        /// [from-std]: crate::manual::from_std
        /// [formats]: crate::manual::formats
        /// [performance]: crate::manual::performance
        /// [changelog]: crate::manual::changelog
        ///
        #[cfg_attr(any(not(doctest), feature = "keep-handles"), doc = include_str!($file))]
        pub mod $name {}
    };
}

page!(
    guide,
    "../docs/guide.md",
    "Recipes for `LinkedList`, and for handles, saving and debugging."
);
page!(
    pool,
    "../docs/pool.md",
    "Recipes for `Pool`: a side table, a segmented cache, a timer wheel and an order book."
);
page!(
    ranked,
    "../docs/ranked.md",
    "Recipes for `RankedList`: editing as you walk, a leaderboard and a place in a queue."
);
page!(
    weighted,
    "../docs/weighted.md",
    "Recipes for `WeightedList`: rows, lines of text and quantities."
);
page!(from_std, "../docs/from-std.md", "How this crate differs from std's `LinkedList` and `Vec`.");
page!(formats, "../docs/formats.md", "What serde writes, and which formats are tested.");
page!(performance, "../docs/performance.md", "Where this crate is faster or slower than others.");
page!(changelog, "../CHANGELOG.md", "What to change in a program when you upgrade.");
