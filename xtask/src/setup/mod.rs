//! Gets a machine ready: system packages and the Cortex-M compiler.

mod cross;
mod install;
pub(crate) mod packages;

pub(crate) use cross::Cross;
pub(crate) use install::ensure;
