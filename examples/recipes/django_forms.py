import re
from decimal import Decimal

from babel import Locale
from babel.numbers import format_decimal, parse_decimal
from django import forms

PLAIN = re.compile(r"-?[0-9]+(\.[0-9]+)?")
DOUBTFUL = re.compile(r"-?[1-9][0-9]{0,2}\.[0-9]{3}")


class SpinButtonField(forms.DecimalField):
    def __init__(self, *, locale, **options):
        super().__init__(**options)
        self.locale = Locale.parse(locale, sep="-")

    def to_python(self, value):
        if isinstance(value, str) and (value := value.strip()):
            if DOUBTFUL.fullmatch(value) or not PLAIN.fullmatch(value):
                try:
                    value = parse_decimal(value, self.locale, strict=True)
                except (ValueError, ArithmeticError):
                    raise forms.ValidationError(self.error_messages["invalid"], code="invalid")
        return super().to_python(value)

    def prepare_value(self, value):
        if not isinstance(value, (Decimal, int, float)):
            return value
        return format_decimal(value, locale=self.locale, group_separator=False, decimal_quantization=False)


class OrderForm(forms.Form):
    price = SpinButtonField(locale="de-DE", min_value=0, max_value=5000, decimal_places=2)
