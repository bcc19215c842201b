//! The Props antlib: delegates for `<propertyhelper>`.

mod nested;
mod stringops;

use rant_engine::Registry;
use rant_engine::properties::DelegateSource;

pub(super) fn register(registry: &mut Registry) {
    registry
        .data_type::<nested::NestedExpander>("antlib:org.apache.ant.props:nested")
        .plays::<dyn DelegateSource>();
    registry
        .data_type::<stringops::StringOps>("antlib:org.apache.ant.props:stringops")
        .plays::<dyn DelegateSource>();
}
