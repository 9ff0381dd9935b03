//! The places for an id. Each function saves a value in its place, and returns the id that it loads.

use std::collections::BTreeMap;
use std::marker::PhantomData;

use serde::de::{DeserializeOwned, Error, IgnoredAny};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::Value;
use serde_untagged::UntaggedEnumVisitor;
use serde_with::{As, DefaultOnError, DeserializeAs, PickFirst, Same, VecSkipError};

use super::sample::Slot;
use crate::format::{Erased, Field, Format, Wrapper};

pub type Trip = fn(Route, Slot) -> Option<Slot>;

/// What lies around a place.
#[derive(Clone, Copy)]
pub struct Route {
    pub wrapper: Wrapper,
    pub format: Format,
}

impl Route {
    fn trip<L: DeserializeOwned>(self, value: impl Serialize) -> Option<L> {
        let bytes = self.wrapper.save(self.format, &Field { value }).ok()?;
        Some(self.wrapper.load::<Field<L>>(self.format, &bytes).ok()?.value)
    }

    /// Loads with one of serde_with's adapters.
    fn adapt<A: for<'de> DeserializeAs<'de, T>, T>(self, value: impl Serialize) -> Option<T> {
        #[derive(Deserialize)]
        #[serde(transparent, bound = "A: DeserializeAs<'de, T>")]
        struct Adapted<A, T> {
            #[serde(with = "As::<A>")]
            value: T,
            #[serde(skip)]
            adapter: PhantomData<A>,
        }

        Some(self.trip::<Adapted<A, T>>(value)?.value)
    }
}

#[derive(Serialize, Deserialize)]
struct Holder {
    id: Slot,
}

#[derive(Serialize, Deserialize)]
#[serde(tag = "t")]
enum Tagged {
    Only { id: Slot },
}

#[derive(Serialize, Deserialize)]
struct Flat<T> {
    #[serde(flatten)]
    inner: T,
}

pub fn field(route: Route, id: Slot) -> Option<Slot> {
    route.trip(id)
}

pub fn adjacent_tag(route: Route, id: Slot) -> Option<Slot> {
    #[derive(Serialize, Deserialize)]
    #[serde(tag = "kind", content = "value")]
    enum Adjacent {
        Only(Slot),
    }

    route.trip(Adjacent::Only(id)).map(|Adjacent::Only(id)| id)
}

pub fn path_to_error(route: Route, id: Slot) -> Option<Slot> {
    #[derive(Deserialize)]
    #[serde(transparent)]
    struct Tracked(#[serde(deserialize_with = "track")] Slot);

    fn track<'de, D: Deserializer<'de>>(input: D) -> Result<Slot, D::Error> {
        serde_path_to_error::deserialize(input).map_err(|error| error.into_inner())
    }

    route.trip(id).map(|Tracked(id)| id)
}

pub fn tag(route: Route, id: Slot) -> Option<Slot> {
    route.trip(Tagged::Only { id }).map(|Tagged::Only { id }| id)
}

pub fn flattened_struct(route: Route, id: Slot) -> Option<Slot> {
    Some(route.trip::<Flat<Holder>>(Flat { inner: Holder { id } })?.inner.id)
}

pub fn default_on_error(route: Route, id: Slot) -> Option<Slot> {
    route.adapt::<DefaultOnError, _>(id)?
}

pub fn vec_skip_error(route: Route, id: Slot) -> Option<Slot> {
    route.adapt::<VecSkipError<Same>, Vec<_>>(vec![id])?.pop()
}

/// A choice of `PickFirst` that takes no value.
struct Never;

impl<'de> DeserializeAs<'de, Slot> for Never {
    fn deserialize_as<D: Deserializer<'de>>(_: D) -> Result<Slot, D::Error> {
        Err(Error::custom("not this choice"))
    }
}

pub fn first_choice(route: Route, id: Slot) -> Option<Slot> {
    route.adapt::<PickFirst<(Same, Never)>, _>(id)
}

pub fn last_choice(route: Route, id: Slot) -> Option<Slot> {
    route.adapt::<PickFirst<(Never, Same)>, _>(id)
}

pub fn implicit_struct(route: Route, id: Slot) -> Option<Slot> {
    #[derive(serde_implicit::Deserialize)]
    enum Implicit {
        Only {
            #[serde_implicit(tag)]
            id: Slot,
        },
    }

    route.trip(BTreeMap::from([("id", id)])).map(|Implicit::Only { id }| id)
}

pub fn implicit_tuple(route: Route, id: Slot) -> Option<Slot> {
    #[derive(serde_implicit::Deserialize)]
    enum Implicit {
        Only(Slot, IgnoredAny),
    }

    route.trip((id, 0)).map(|Implicit::Only(id, _)| id)
}

/// Also checks that data which is not taken for an id comes back as it was.
pub fn untagged(route: Route, id: Slot) -> Option<Slot> {
    #[derive(Deserialize)]
    #[serde(untagged)]
    enum Either {
        Id(Slot),
        Data(Value),
    }

    match route.trip(&id)? {
        Either::Id(id) => return Some(id),
        Either::Data(data) if matches!(id, Slot::Data(_)) => assert_eq!(Slot::Data(data), id),
        Either::Data(_) => {}
    }
    None
}

pub fn flattened_map(route: Route, id: Slot) -> Option<Slot> {
    route.trip::<Flat<BTreeMap<String, Slot>>>(Flat { inner: Holder { id } })?.inner.remove("id")
}

/// The id is a field of a flattened struct that itself flattens.
pub fn flattened_twice(route: Route, id: Slot) -> Option<Slot> {
    #[derive(Serialize, Deserialize)]
    struct Middle {
        id: Slot,
        #[serde(flatten)]
        rest: Field<u8>,
    }

    let inner = Middle { id, rest: Field { value: 0 } };
    Some(route.trip::<Flat<Middle>>(Flat { inner })?.inner.id)
}

#[typetag::serde]
trait Object {
    fn id(self: Box<Self>) -> Slot;
}

#[typetag::serde]
impl Object for Holder {
    fn id(self: Box<Self>) -> Slot {
        self.id
    }
}

#[typetag::serde]
impl Object for Tagged {
    fn id(self: Box<Self>) -> Slot {
        let Self::Only { id } = *self;
        id
    }
}

pub fn typetag_field(route: Route, id: Slot) -> Option<Slot> {
    route.trip::<Box<dyn Object>>(&Holder { id } as &dyn Object).map(Object::id)
}

pub fn tag_inside_typetag(route: Route, id: Slot) -> Option<Slot> {
    route.trip::<Box<dyn Object>>(&Tagged::Only { id } as &dyn Object).map(Object::id)
}

pub fn erased(route: Route, id: Slot) -> Option<Slot> {
    route.trip(id).map(|Erased(id)| id)
}

pub fn serde_untagged_item(route: Route, id: Slot) -> Option<Slot> {
    #[derive(Deserialize)]
    #[serde(transparent)]
    struct Visited(#[serde(deserialize_with = "visit")] [Slot; 1]);

    fn visit<'de, D: Deserializer<'de>>(input: D) -> Result<[Slot; 1], D::Error> {
        UntaggedEnumVisitor::new().seq(|items| items.deserialize()).deserialize(input)
    }

    route.trip([id]).map(|Visited([id])| id)
}
