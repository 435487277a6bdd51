//! Declarations and functions, sorted into `%field`s, `%helper`s and Rust items.

use crate::c::tree::{Code, FunctionId, Item, ItemKind};
use crate::c::types::{StructId, Type};
use crate::fragment::FragmentId;
use crate::rust::{Field, Translator, classic, indented};

#[derive(Default)]
pub(super) struct Sorted {
    pub code: String,
    /// Whether `code` is more than comments.
    pub has_items: bool,
    pub fields: Vec<String>,
    pub helpers: Vec<String>,
}

#[derive(Clone, PartialEq)]
enum Home {
    Comment,
    Free,
    /// An `impl` of this type.
    Impl(String),
    Field,
    Helper,
    Nowhere,
}

struct Piece {
    home: Home,
    text: String,
    /// The line ends between it and the piece before.
    line_ends: usize,
}

pub(super) fn field(field: &Field) -> String {
    let value = field.value.as_ref().filter(|value| **value != format!("{}::default()", field.ty));
    let value = value.map(|value| format!(" = {value}")).unwrap_or_default();
    format!("%field {}: {}{value}", field.name, field.ty)
}

/// `text` is that of the fragment's file.
pub(super) fn sort(t: &mut Translator, id: FragmentId, text: &str) -> Sorted {
    let Code::Items(items) = &t.program.code[id.index()] else { return Sorted::default() };
    let mut pieces: Vec<Piece> = Vec::new();
    let mut previous_end = None;
    for item in items {
        let between = previous_end.and_then(|end| text.get(end..item.place.span.start));
        let line_ends =
            between.filter(|_| !text.is_empty()).map_or(2, |between| between.matches('\n').count());
        previous_end = Some(item.place.span.end);
        t.fragment = Some(id);
        let (home, text) = translate(t, item);
        match pieces.last_mut() {
            Some(last) if home == Home::Comment && line_ends == 0 && last.home != Home::Nowhere => {
                last.text += &format!(" {text}")
            }
            _ => pieces.push(Piece { home, text, line_ends }),
        }
    }
    // A comment goes with the item that it stands straight above.
    for index in (1..pieces.len()).rev() {
        let has_home = !matches!(pieces[index].home, Home::Comment | Home::Nowhere);
        if pieces[index - 1].home == Home::Comment && pieces[index].line_ends < 2 && has_home {
            let Piece { home, text, .. } = pieces.remove(index);
            pieces[index - 1].home = home;
            pieces[index - 1].text += &format!("\n{text}");
        }
    }
    pieces.retain(|piece| piece.home != Home::Nowhere);
    let mut take =
        |home| Vec::from_iter(pieces.extract_if(.., |piece| piece.home == home).map(|it| it.text));
    let (fields, helpers) = (take(Home::Field), take(Home::Helper));
    let has_items = pieces.iter().any(|piece| piece.home != Home::Comment);
    Sorted { code: join(&pieces), has_items, fields, helpers }
}

fn translate(t: &mut Translator, item: &Item) -> (Home, String) {
    let (home, text) = match &item.kind {
        ItemKind::Variables(ids) => {
            let fields = ids.iter().filter_map(|&id| t.field(id)).map(|found| field(&found));
            (Home::Field, Vec::from_iter(fields).join("\n"))
        }
        ItemKind::Function(id) => match home_of(t, *id) {
            Home::Helper => (Home::Helper, format!("%helper {}", classic::function(t, *id))),
            home => (home, classic::function(t, *id)),
        },
        ItemKind::Struct(id) if is_needless_value_type(t, *id) => (Home::Nowhere, String::new()),
        ItemKind::Comment(_) => (Home::Comment, t.item(item)),
        _ => (Home::Free, t.item(item)),
    };
    (if text.is_empty() { Home::Nowhere } else { home }, text)
}

/// Each symbol has a type of its own, so `%union` is needed only if the C declares one too.
/// The same goes for a struct as `YYSTYPE`, where no value is used.
fn is_needless_value_type(t: &Translator, id: StructId) -> bool {
    let is_it = |mut ty: &Type| {
        while let Type::Pointer(inner) | Type::Array { element: inner, .. } = ty {
            ty = inner;
        }
        *ty == Type::Struct(id)
    };
    let program = t.program;
    let members = program.structs.iter().flat_map(|other| &other.members).map(|member| &member.ty);
    let results = program.functions.iter().map(|function| &function.returns);
    let values = &t.classic.plan.values;
    let is_idle =
        program.value_type == Type::Struct(id) && values.typed.is_empty() && values.kept.is_empty();
    (program.structs[id.index()].is_union || is_idle)
        && is_it(&program.value_type)
        && !program
            .variables
            .iter()
            .map(|variable| &variable.ty)
            .chain(members)
            .chain(results)
            .any(is_it)
}

fn home_of(t: &Translator, id: FunctionId) -> Home {
    let roles = &t.classic.plan.roles;
    if roles.main == Some(id) {
        Home::Free
    } else if roles.helpers.contains(&id) {
        Home::Helper
    } else if roles.drivers.contains(&id) {
        Home::Impl(classic::holder_type(t))
    } else if [roles.wrap, roles.error, roles.lex].contains(&Some(id)) || t.is_method(id) {
        Home::Impl("Fields".to_owned())
    } else {
        Home::Free
    }
}

fn join(pieces: &[Piece]) -> String {
    let mut text = String::new();
    let mut is_after_block = false;
    for group in
        pieces.chunk_by(|one, next| matches!(one.home, Home::Impl(_)) && one.home == next.home)
    {
        let written = Vec::from_iter(group.iter().map(|piece| &*piece.text)).join("\n\n");
        let written = match &group[0].home {
            Home::Impl(ty) => format!("impl {ty} {{\n{}\n}}", indented(&written)),
            _ => written,
        };
        let is_block = group[0].home != Home::Comment && written.ends_with('}');
        if !text.is_empty() {
            text +=
                if is_block || is_after_block || group[0].line_ends > 1 { "\n\n" } else { "\n" };
        }
        text += &written;
        is_after_block = is_block;
    }
    text
}
