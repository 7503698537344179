## The page

title = Create an account
    .rejected = Error:
    .invalid = Your account was not created.
submit = Sign up
welcome = Welcome
    .detail = Your account is ready.
orders = Orders
    .none = There are no orders yet.
    .total = Total
order = Order
    .missing = There is no such order.
    .new = New order
    .save = Save
    .invalid = The order was not saved.
row = Item
    .add = Add an item
    .up = Move up
    .down = Move down
    .remove = Remove
choose = Choose…
option-standard = Standard
option-express = Express

## The fields, by wire name. An attribute named after a code replaces that code's message.

whole-form = The request
field-username = Username
    .hint = Letters and digits.
    .invalid_character = Use only the letters A to Z and digits.
field-email = Email
field-password = Password
field-password_confirm = Password again
field-display_name = Display name
    .hint = The name that others see.
field-age = Age
field-bio = About you
    .hint = Optional.
field-country = Country
    .invalid_character = Use two letters, such as DE.
    .hint = A two-letter code, such as DE.
field-picture = Picture
    .not_allowed = { $label } must be one of: { $types }.
    .hint = Optional. PNG or JPEG.
field-newsletter = Send me the newsletter
field-accept_terms = I accept the terms
    .not_accepted = Accept the terms to sign up.
field-customer = Customer
field-due = Due date
    .too_small = Due date must be in 2000 or later.
field-delivery = Delivery
field-is_gift = Wrap as a gift
field-note = Note
field-attachment = Attachment
field-items = Items
    .row = Item { $number }
    .too_short = Add at least one item.
    .too_long = An order can have at most { $max } items.
field-product = Product
field-quantity = Quantity
field-price = Price
    .invalid_format = Price must be written like { $example }.
    .not_multiple = Price must be in whole cents.

## The issues, by code

taken = That name is taken.
outdated = Someone has saved this order since you opened it. Open it again in another tab, and make your changes there.
failed = Something went wrong on our side. Try again later.
required = { $label } is required.
wrong_type = { $label } must be { expected }.
invalid_format = { $label } must be { expected }.
expected =
    { $expected ->
        [text] text
        [integer] a whole number
        [number] a number
        [date] a real date
        [list] a list
        [boolean] true or false
        [email] an address such as name@example.com
        [file] an uploaded file
        [object] an object
       *[other] written another way
    }
invalid_character = { $label } contains a character that is not allowed.
encoding = { $label } must be sent as UTF-8.
not_integer = { $label } must be a whole number.
inexact = { $label } has more digits than can be kept.
too_small = { $label } must be at least { $min }.
too_large =
    { $unit ->
        [bytes] { $label } must be at most { $size }.
       *[other] { $label } must be at most { $max }.
    }
too_short =
    { $label } must have { $bound ->
        [exact] exactly
       *[open] at least
    } { $min ->
        [one] one character
       *[other] { $min } characters
    }.
too_long =
    { $label } must have { $bound ->
        [exact] exactly
       *[open] at most
    } { $max ->
        [one] one character
       *[other] { $max } characters
    }.
not_allowed = { $label } must be one of: { $allowed }.
not_accepted = { $label } must be ticked.
mismatch = Does not match “{ $other }”.
duplicate = { $label } was sent more than once.
syntax =
    { $line ->
        [none] The request is not valid { $format }.
       *[other] The request is not valid { $format } at line { $line }, column { $column }.
    }
too_deep = The request is nested too deeply.
too_many_values =
    { $unit ->
        [files] The request has more than { $max } files.
       *[other] The request has more than { $max } values.
    }
unsupported_media_type = The content type must be one of: { $allowed }.
