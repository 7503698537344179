//! Handing methods on to another parser, for the wrappers that are not adapters.

/// Writes the named methods of a parser as those of another, which `$inner` reaches from `$this`.
macro_rules! forward {
    ($this:ident => $inner:expr; $($method:ident),+) => {
        $($crate::parser::forward!(@$method $this $inner);)+
    };
    (@read $this:ident $inner:expr) => {
        #[inline]
        fn read(
            &$this,
            input: $crate::cursor::Input<'_>,
            run: &mut $crate::parser::Run,
        ) -> Result<Self::Output, $crate::parser::Refused> {
            $inner.read(input, run)
        }
    };
    (@read_async $this:ident $inner:expr) => {
        fn read_async<'a>(&'a $this, input: Input<'a>, run: &'a mut Run) -> Waiting<'a, Self::Output> {
            $inner.read_async(input, run)
        }
    };
    (@is_blank $this:ident $inner:expr) => {
        #[inline]
        fn is_blank(&$this, input: $crate::cursor::Input<'_>) -> bool {
            $inner.is_blank(input)
        }
    };
    (@shape $this:ident $inner:expr) => {
        fn shape(&$this) -> $crate::parser::Shape {
            $inner.shape()
        }
    };
    (@walk $this:ident $inner:expr) => {
        fn walk(&$this, value: &Self::Output, walk: &mut $crate::parser::Walk<'_>) -> $crate::parser::Written {
            $inner.walk(value, walk)
        }
    };
    (@walk_children $this:ident $inner:expr) => {
        fn walk_children(&$this, children: &[&dyn std::any::Any], walk: &mut $crate::parser::Walk<'_>, _: $crate::parser::Owned<Self::Output>) -> $crate::parser::Written {
            $inner.walk_children(children, walk, std::marker::PhantomData)
        }
    };
    (@walk_async $this:ident $inner:expr) => {
        fn walk<'p>(&'p $this, value: &Self::Output, walk: &mut $crate::parser::Walk<'p>) -> $crate::parser::Written {
            $inner.walk(value, walk)
        }
    };
    (@walk_children_async $this:ident $inner:expr) => {
        fn walk_children<'p>(&'p $this, children: &[&dyn std::any::Any], walk: &mut $crate::parser::Walk<'p>, _: $crate::parser::Owned<Self::Output>) -> $crate::parser::Written {
            $inner.walk_children(children, walk, std::marker::PhantomData)
        }
    };
    (@merge $this:ident $inner:expr) => {
        fn merge(&$this, input: $crate::cursor::Input<'_>, stored: &mut Self::Output, run: &mut $crate::parser::Run) -> $crate::parser::Merged {
            $inner.merge(input, stored, run)
        }
    };
    (@merge_async $this:ident $inner:expr) => {
        fn merge_async<'a>(&'a $this, input: Input<'a>, stored: &'a mut Self::Output, run: &'a mut Run) -> Waiting<'a, $crate::parser::Sent> {
            $inner.merge_async(input, stored, run)
        }
    };
    (@bound_items $this:ident $inner:expr) => {
        fn bound_items(&mut $this, size: $crate::parser::Size) {
            $inner.bound_items(size);
        }
    };
}

pub(crate) use forward;
