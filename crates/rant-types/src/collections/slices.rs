//! `<first>`, `<last>`, `<allbutfirst>` and `<allbutlast>`: one end of a collection.

use rant_engine::{Context, Element, Result, bail};

use super::ResourceCollection;
use super::operands::Operands;
use crate::resource::Resource;

macro_rules! slices {
    ($($(#[$doc:meta])* $slice:ident $name:literal: |$count:ident, $length:pat_param| $range:expr;)*) => {$(
        $(#[$doc])*
        #[derive(Element)]
        pub(super) struct $slice {
            /// How many resources.
            #[element(default = "1")]
            count: i32,
            #[element(flatten)]
            operand: Operands,
        }

        impl ResourceCollection for $slice {
            fn resources(&self, build: &Context) -> Result<Vec<Resource>> {
                let Ok(count) = usize::try_from(self.count) else {
                    bail!("size-limited collection count should be set to an int >= 0");
                };
                self.operand.changed($name, build, |mut all| {
                    let ($count, $length) = (count.min(all.len()), all.len());
                    Ok(all.drain($range).collect())
                })
            }
        }
    )*};
}

slices! {
    /// The first resources of a collection.
    First "first": |count, _| ..count;
    /// The last resources of a collection.
    Last "last": |count, length| length - count..;
    /// A collection without its first resources.
    AllButFirst "allbutfirst": |count, _| count..;
    /// A collection without its last resources.
    AllButLast "allbutlast": |count, length| ..length - count;
}
