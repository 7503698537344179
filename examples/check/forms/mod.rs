//! Each form shows one use of the library. Results serialize under their wire names, and without passwords.

pub mod account;
pub mod comment;
pub mod connection;
pub mod login;
pub mod order;
pub mod profile;
pub mod reservation;
pub mod signup;
pub mod survey;
pub mod user;

pub use account::Account;
pub use comment::Comment;
pub use connection::Connection;
pub use login::Login;
pub use order::Order;
pub use profile::Profile;
pub use reservation::Reservation;
pub use signup::Signup;
pub use survey::Survey;
pub use user::User;
