//! The groups of flags in `--help`.

pub const SETTINGS: &str = "Settings";
pub const MESSAGES: &str = "Messages";
pub const LIMITS: &str = "Limits";
