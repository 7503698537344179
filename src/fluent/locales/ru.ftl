required = Это поле обязательно для заполнения.
required-similar = Передан ключ «{ $key }», но имена должны совпадать в точности.
blank = Укажите значение или не передавайте это поле.
quoted = Передана строка. Уберите кавычки.
expected-text = Введите текст.
expected-boolean = Укажите true или false.
expected-integer = Введите целое число.
expected-number = Введите число.
expected-list = Требуется список.
expected-object = Требуется объект.
expected-file = Загрузите файл.
expected-email = Введите адрес электронной почты, например name@example.com.
expected-url = Введите полный адрес, например https://example.com.
expected-uuid = Введите UUID шестнадцатеричными цифрами по схеме 8-4-4-4-12.
expected-json = Введите корректный JSON.
expected-null = Требуется значение null.
expected-character = Введите один символ.
expected-ip = Введите IP-адрес, например 192.0.2.1.
expected-ipv4 = Введите адрес IPv4, например 192.0.2.1.
expected-ipv6 = Введите адрес IPv6, например 2001:db8::1.
expected-socket = Введите IP-адрес и порт, например 192.0.2.1:80.
expected-date = Введите существующую дату.
expected-time = Введите время суток.
expected-datetime_local = Введите существующие дату и время без смещения от UTC.
expected-timestamp = Введите существующие дату и время со смещением от UTC или буквой Z.
expected-other = Формат отличается от ожидаемого.

advice-format = Используйте формат { $format }.
advice-example = Пример правильной записи: { $example }.
advice-comma = Запятую можно понять по-разному: отделяйте дробную часть точкой и не разделяйте тысячи.
advice-point = Точку можно понять по-разному: отделяйте дробную часть запятой и не разделяйте тысячи.
advice-comma-grouped = Отделяйте дробную часть точкой.
advice-point-grouped = Отделяйте дробную часть запятой.
advice-comma-integer = Укажите одно число, без запятой.
advice-lossy = Часть переданных данных была бы потеряна.
advice-groups = Цифры сгруппированы не по три.
advice-digits = Используйте только цифры от 0 до 9.
advice-order = При другой записи порядок дня и месяца неоднозначен.
advice-length = Значение слишком длинное.
advice-scheme = Допустимые схемы: { $allowed }.
advice-place = Ошибка в строке { $line }, столбце { $column }.

character-ascii = Используйте только символы ASCII.
character-alphanumeric = Используйте только буквы и цифры.
character-other = Использован недопустимый символ.
missing_prefix = Значение должно начинаться с «{ $text }».
missing_suffix = Значение должно заканчиваться на «{ $text }».
missing_text = Значение должно содержать «{ $text }».
encoding-text = Текст не соответствует стандарту Unicode. Отправьте его в UTF-8, не обрывая символы посередине.
encoding-file_name = Имя файла не соответствует стандарту Unicode. Переименуйте файл.
encoding-path = Путь не соответствует кодировке UTF-8.
encoding-body = Данные не соответствуют кодировке { $encoding } в байте { $offset }. Сохраните или отправьте их в UTF-8.

not-empty = Это поле не должно быть пустым.
characters-least =
    { $count ->
        [one] Введите не менее { $count } символа.
        [few] Введите не менее { $count } символов.
        [many] Введите не менее { $count } символов.
       *[other] Введите не менее { $count } символа.
    }
characters-most =
    { $count ->
        [one] Введите не более { $count } символа.
        [few] Введите не более { $count } символов.
        [many] Введите не более { $count } символов.
       *[other] Введите не более { $count } символа.
    }
characters-exact =
    { $count ->
        [one] Введите ровно { $count } символ.
        [few] Введите ровно { $count } символа.
        [many] Введите ровно { $count } символов.
       *[other] Введите ровно { $count } символа.
    }
bytes-least = Минимальная длина — { $size }.
bytes-most = Максимальная длина — { $size }.
bytes-exact = Требуемая длина — ровно { $size }.
items-least =
    { $count ->
        [one] Укажите не менее { $count } элемента.
        [few] Укажите не менее { $count } элементов.
        [many] Укажите не менее { $count } элементов.
       *[other] Укажите не менее { $count } элемента.
    }
items-most =
    { $count ->
        [one] Укажите не более { $count } элемента.
        [few] Укажите не более { $count } элементов.
        [many] Укажите не более { $count } элементов.
       *[other] Укажите не более { $count } элемента.
    }
items-exact =
    { $count ->
        [one] Укажите ровно { $count } элемент.
        [few] Укажите ровно { $count } элемента.
        [many] Укажите ровно { $count } элементов.
       *[other] Укажите ровно { $count } элемента.
    }

number-least = Значение должно быть не меньше { $limit }.
number-above = Значение должно быть больше { $limit }.
number-most = Значение должно быть не больше { $limit }.
number-below = Значение должно быть меньше { $limit }.
time-least = Значение должно быть не раньше { $limit }.
time-above = Значение должно быть позже { $limit }.
time-most = Значение должно быть не позже { $limit }.
time-below = Значение должно быть раньше { $limit }.
not_multiple = Введите число, кратное { $limit }.
not-zero = Введите значение, отличное от нуля.
inexact-rounded = Часть цифр этого числа могла потеряться. Отправьте его одними цифрами, без дробной части и экспоненты.
inexact-double = Часть цифр этого числа была бы потеряна. Отправьте его в виде строки.
inexact-other = Цифр больше, чем можно сохранить без потери точности.

one-of = Укажите одно из значений: { $allowed }.
one-key-of = Укажите ровно один из этих ключей: { $allowed }.
no-options = Нет вариантов для выбора.
not-patched = Это поле нельзя изменить частичным обновлением.
not-cleared = Это поле нельзя очистить.
not_allowed = Это значение не разрешено.
not_accepted = Необходимо ваше согласие.
not_unique = Такой элемент уже указан выше.
mismatch = Значение не совпадает с полем «{ $other }».
duplicate = Передано более одного раза.
unknown_field = Неизвестное поле.
suggestion = Возможно, вы имели в виду «{ $key }»?
invalid-key = Некорректный ключ.
invalid = Некорректное значение.

file-most = Максимальный размер файла — { $size }.
file-type = Файл должен быть одного из этих типов: { $types }.
choose_again = Выберите файл ещё раз. При повторном показе страницы он не сохраняется.
type-image = изображение
type-audio = аудио
type-video = видео
type-text = текст
size-bytes =
    { $count ->
        [one] { $count } байт
        [few] { $count } байта
        [many] { $count } байт
       *[other] { $count } байта
    }
size-kb = { $number } кБ
size-mb = { $number } МБ
size-gb = { $number } ГБ
size-kib = { $number } КиБ
size-mib = { $number } МиБ
size-gib = { $number } ГиБ

body-most = Максимальный размер данных — { $size }.
body-too-large = Размер данных слишком велик.
page-too-large = Отправленных данных слишком много, чтобы показать их снова.
syntax = Данные не соответствуют формату { $format }.
too-deep = Вложенность данных слишком велика. Максимальное число уровней — { $limit }.
too-many-ways = Вариантов вложенности данных больше, чем можно перебрать.
too-many-values = В данных слишком много значений. Допустимый максимум — { $limit }.
too-many-files = В данных слишком много файлов. Допустимый максимум — { $limit }.
too-many-errors = В данных слишком много ошибок, чтобы завершить проверку.
compressed = Тело запроса не должно быть сжато. Отправьте его без кодирования содержимого.
content-type = Используйте один из этих типов содержимого: { $allowed }.
not_submitted = Форма не была отправлена.
failed = Не удалось проверить запрос. Повторите попытку позже.

row = { $label }, строка { $number }
yes = Да
no = Нет
