//! The values that are saved where an id belongs.

use std::cell::Cell;
use std::{fmt, iter};

use sentinel_list::{Handle, ListId, Pool, ShortHandle};
use serde::de::IgnoredAny;
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::{Value, json};

/// What a sample is like in a binary format.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    /// The text of an id.
    Text,
    /// The same, with an issuer or bits of 2³² or more.
    LargeText,
    /// Integers that spell such an id.
    Large,
    /// The same, above `i64::MAX`.
    AboveBson,
    /// The same, below 2³².
    Small,
    /// It spells no id.
    Other,
    /// It is read by a type that takes any value, which shows that the trip itself is possible.
    Anything,
}

#[derive(Clone, Copy, Debug)]
enum Kind {
    Handle,
    ListId,
    ShortHandle,
    Anything,
}

thread_local!(static ASKED_FOR: Cell<Kind> = const { Cell::new(Kind::Anything) });

/// Saves as what it holds, and loads as the kind of id that the current sample asks for. So one type
/// stands for all three ids, even in derives that allow no type parameter.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Slot {
    Handle(Handle),
    List(ListId),
    Short(ShortHandle),
    Data(Value),
}

impl<'de> Deserialize<'de> for Slot {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        match ASKED_FOR.get() {
            Kind::Handle => Handle::deserialize(input).map(Self::Handle),
            Kind::ListId => ListId::deserialize(input).map(Self::List),
            Kind::ShortHandle => ShortHandle::deserialize(input).map(Self::Short),
            Kind::Anything => IgnoredAny::deserialize(input).map(|_| Self::Data(Value::Null)),
        }
    }
}

pub struct Sample {
    pub shape: Shape,
    asked_for: Kind,
    saved: Slot,
}

impl Sample {
    pub fn all() -> Vec<Self> {
        const MILLISECONDS: u64 = 1_700_000_000_000;
        let mut pool = Pool::new();
        let list = pool.new_list();
        let handles = iter::repeat_with(|| pool[list].push_back(()));
        let fits = |handle: &Handle| (1 << 32..1 << 63).contains(&handle.short().to_bits());
        let handle = { handles }.find(fits).unwrap();

        let mut all = Vec::new();
        let mut add = |asked_for, shape, saved| all.push(Self { shape, asked_for, saved });
        add(Kind::Anything, Shape::Anything, Slot::Data(json!(7)));
        add(Kind::Handle, Shape::Large, Slot::Handle(handle));
        add(Kind::ListId, Shape::Large, Slot::List(list));
        add(Kind::ShortHandle, Shape::Large, Slot::Short(handle.short()));
        for text in ["5v1@0000000000000002", "5v3@00000000ffffffff"] {
            add(Kind::Handle, Shape::Small, Slot::Handle(text.parse().unwrap()));
            add(Kind::ListId, Shape::Small, Slot::List(text.parse().unwrap()));
        }
        add(Kind::ShortHandle, Shape::Small, Slot::Short("3000000000".parse().unwrap()));
        for bits in [1 << 63, u64::MAX] {
            let text = format!("5v3@{bits:016x}");
            add(Kind::Handle, Shape::AboveBson, Slot::Handle(text.parse().unwrap()));
            add(Kind::ListId, Shape::AboveBson, Slot::List(text.parse().unwrap()));
            let short = ShortHandle::from_bits(bits).unwrap();
            add(Kind::ShortHandle, Shape::AboveBson, Slot::Short(short));
        }

        let for_a_handle = [
            (Shape::Text, json!(["5v1@0000000000000002"])),
            (Shape::LargeText, json!(["5v1@0000000100000000"])),
            (Shape::Large, json!([[3, 1, 1_u64 << 32], [3, 1, MILLISECONDS]])),
            (Shape::Small, json!([[255, 127, 80]])),
            (Shape::Other, json!([7, "red", [255, 128, 80], [2, 1, MILLISECONDS], {"count": "7"}])),
        ];
        let for_a_short_handle = [
            (Shape::Text, json!(["7", "90210"])),
            (Shape::LargeText, json!(["4294967296"])),
            (Shape::Large, json!([1_u64 << 32, MILLISECONDS])),
            (Shape::Small, json!([1, 7, u32::MAX])),
            (Shape::Other, json!([0, -7, 1e19, "red", [255, 127, 80], {"count": "7"}])),
        ];
        for (asked_for, data) in [
            (Kind::Handle, &for_a_handle),
            (Kind::ListId, &for_a_handle),
            (Kind::ShortHandle, &for_a_short_handle),
        ] {
            for (shape, values) in data {
                for value in values.as_array().unwrap() {
                    add(asked_for, *shape, Slot::Data(value.clone()));
                }
            }
        }
        all
    }

    pub fn is_id(&self) -> bool {
        !matches!(self.saved, Slot::Data(_))
    }

    pub fn is_for_a_short_handle(&self) -> bool {
        matches!(self.asked_for, Kind::ShortHandle)
    }

    /// Panics if an id comes back as another id.
    pub fn comes_back_as_an_id(&self, trip: impl FnOnce(Slot) -> Option<Slot>) -> bool {
        ASKED_FOR.set(self.asked_for);
        let loaded = trip(self.saved.clone());
        assert!(loaded.iter().all(|loaded| !self.is_id() || *loaded == self.saved), "{loaded:?}");
        loaded.is_some()
    }
}

impl fmt::Display for Sample {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.saved {
            Slot::Data(value) => write!(f, "{:?} data {value}", self.shape),
            _ => write!(f, "{:?} id", self.shape),
        }?;
        write!(f, " as {:?}", self.asked_for)
    }
}
