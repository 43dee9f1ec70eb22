//! What is wrong with a macro's input, and where.

/// A token's place among those the compiler passed in.
pub type TokenId = usize;

#[derive(Debug)]
pub struct Error {
    pub message: String,
    /// `None` stands for the whole macro call.
    pub token: Option<TokenId>,
    /// Where the fault ends, if it is more than one token.
    pub last: Option<TokenId>,
}

pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub fn at(token: TokenId, message: String) -> Self {
        let token = Some(token);
        Self {
            message,
            token,
            last: None,
        }
    }
}
