//! The text form of ids, for `Display`, `FromStr` and serde. `docs/formats.md` specifies it.

use core::error::Error;
use core::fmt::{self, Alignment, Write};
use core::num::NonZeroU64;
use core::str::FromStr;

use crate::arena::{Identity, Key};
use crate::{Handle, ListId, ShortHandle};

/// The error for text that is not a [`Handle`], [`ShortHandle`] or [`ListId`]. Its message says what
/// was expected.
///
/// Parsing checks only the form of an id. Whether the id names an element is for the list to say.
///
/// ```
/// use sentinel_list::Handle;
///
/// let error = "7".parse::<Handle>().unwrap_err();
/// assert_eq!(error.to_string(), r#"expected an id like "3v1@0123456789abcdef""#);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseIdError(Cause);

#[derive(Clone, Debug, PartialEq, Eq)]
enum Cause {
    NotAnId,
    NotAnIdentity,
    NotAShortHandle,
    ZeroShortHandle,
    EvenVersion { slot: u32, version: u32 },
    SentinelSlot { slot: u32, version: u32 },
}

impl fmt::Display for ParseIdError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Cause::NotAnId => write!(f, "expected {}", Handle::EXPECTED),
            Cause::NotAnIdentity => write!(f, "expected {}", Identity::EXPECTED),
            Cause::NotAShortHandle => write!(f, "expected {}", ShortHandle::EXPECTED),
            Cause::ZeroShortHandle => {
                f.write_str("a short handle is never 0: expected a number of 1 or more")
            }
            Cause::EvenVersion { slot, version } => {
                write!(f, "the id {slot}v{version} has an even version: expected an odd one")
            }
            Cause::SentinelSlot { slot, version } => {
                write!(f, "the id {slot}v{version} has a sentinel's slot: expected 3 or more")
            }
        }
    }
}

impl Error for ParseIdError {}

/// An id as the integers that its text shows, and that a binary format stores.
pub(crate) trait Id: fmt::Display + FromStr<Err = ParseIdError> {
    type Numbers;

    /// Describes the text, after the word "expected".
    const EXPECTED: &str;

    fn to_numbers(&self) -> Self::Numbers;

    fn from_numbers(numbers: Self::Numbers) -> Result<Self, ParseIdError>;
}

/// Unlike `str::parse`, it refuses a sign.
fn decimal<N: FromStr>(digits: &str) -> Option<N> {
    digits.parse().ok().filter(|_| !digits.starts_with('+'))
}

impl Id for Handle {
    /// The slot, the version and the issuer.
    type Numbers = (u32, u32, u64);

    const EXPECTED: &str = "an id like \"3v1@0123456789abcdef\"";

    fn to_numbers(&self) -> Self::Numbers {
        (self.slot() as u32, self.key.version(), self.issuer.to_numbers())
    }

    fn from_numbers((slot, version, issuer): Self::Numbers) -> Result<Self, ParseIdError> {
        let key = Key::from_halves(slot, version).ok_or(ParseIdError(match version % 2 {
            0 => Cause::EvenVersion { slot, version },
            _ => Cause::SentinelSlot { slot, version },
        }))?;
        Ok(Self { issuer: Identity::from_numbers(issuer)?, key })
    }
}

/// Writes text such as `5v3@345ea10cd3f84c02`, which [`FromStr`] reads back. The three parts are
/// the [slot](Handle::slot), the slot's version, and the identity of the list that gave the handle
/// out. Only the three together are unique: a list gets a new identity each time it is loaded, and
/// may then repeat a slot and a version. So a width pads the text, but a precision never cuts it short.
///
/// ```
/// # use sentinel_list::{Handle, LinkedList};
/// let mut tasks = LinkedList::new();
/// let text = tasks.push_back("water the plants").to_string();
///
/// let handle: Handle = text.parse()?;
/// assert_eq!(tasks[handle], "water the plants");
/// # Ok::<(), sentinel_list::ParseIdError>(())
/// ```
impl fmt::Display for Handle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (slot, version, _) = self.to_numbers();
        // `Formatter::pad` would cut the text short if it were given a precision.
        let digits = |number: u32| number.ilog10() as usize + 1;
        let len = digits(slot) + digits(version) + "v@0123456789abcdef".len();
        let (padding, fill) = (f.width().unwrap_or(0).saturating_sub(len), f.fill());
        let before = match f.align() {
            Some(Alignment::Left) | None => 0,
            Some(Alignment::Center) => padding / 2,
            Some(Alignment::Right) => padding,
        };
        (0..before).try_for_each(|_| f.write_char(fill))?;
        write!(f, "{slot}v{version}@{}", self.issuer)?;
        (before..padding).try_for_each(|_| f.write_char(fill))
    }
}

/// Reads the text that `Display` writes.
impl FromStr for Handle {
    type Err = ParseIdError;

    fn from_str(text: &str) -> Result<Self, ParseIdError> {
        let numbers = || {
            let (key, issuer) = text.split_once('@')?;
            let (slot, version) = key.split_once('v')?;
            Some((decimal(slot)?, decimal(version)?, Identity::from_str(issuer).ok()?.to_numbers()))
        };
        Self::from_numbers(numbers().ok_or(ParseIdError(Cause::NotAnId))?)
    }
}

/// Writes text such as `5v3@345ea10cd3f84c02`, in the same form as a [`Handle`].
impl fmt::Display for ListId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Reads the text that `Display` writes.
impl FromStr for ListId {
    type Err = ParseIdError;

    fn from_str(text: &str) -> Result<Self, ParseIdError> {
        text.parse().map(Self)
    }
}

impl Id for ShortHandle {
    type Numbers = u64;

    const EXPECTED: &str = "a short handle as a string of digits, below 2^64";

    fn to_numbers(&self) -> u64 {
        self.to_bits()
    }

    fn from_numbers(bits: u64) -> Result<Self, ParseIdError> {
        Self::from_bits(bits).ok_or(ParseIdError(Cause::ZeroShortHandle))
    }
}

/// Writes [`to_bits`](Self::to_bits) in decimal, which [`FromStr`] reads back.
impl fmt::Display for ShortHandle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_numbers().fmt(f)
    }
}

/// Reads the text that `Display` writes.
impl FromStr for ShortHandle {
    type Err = ParseIdError;

    fn from_str(text: &str) -> Result<Self, ParseIdError> {
        Self::from_numbers(decimal(text).ok_or(ParseIdError(Cause::NotAShortHandle))?)
    }
}

impl Id for Identity {
    type Numbers = u64;

    const EXPECTED: &str = "an identity of 16 hexadecimal digits, not all 0";

    fn to_numbers(&self) -> u64 {
        self.0.get()
    }

    fn from_numbers(number: u64) -> Result<Self, ParseIdError> {
        NonZeroU64::new(number).map(Self).ok_or(ParseIdError(Cause::NotAnIdentity))
    }
}

impl fmt::Display for Identity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:016x}", self.0)
    }
}

impl FromStr for Identity {
    type Err = ParseIdError;

    fn from_str(text: &str) -> Result<Self, ParseIdError> {
        let is_whole = text.len() == 16 && !text.starts_with('+');
        let number = u64::from_str_radix(text, 16).ok().filter(|_| is_whole);
        Self::from_numbers(number.ok_or(ParseIdError(Cause::NotAnIdentity))?)
    }
}
