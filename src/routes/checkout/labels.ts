export const labels = {
  'contact.name': 'Name',
  'contact.email': 'Email',
  'delivery.street': 'Street',
  'delivery.postal_code': 'Postal code',
  'delivery.city': 'City',
  'delivery.date': 'Delivery date',
  'payment.method': 'Pay by',
  'payment.card_number': 'Card number',
  'payment.company_name': 'Company name',
  'payment.vat_number': 'VAT number (optional)'
};

export const labelOf = (path: string) => labels[path as keyof typeof labels] ?? path;

export const methods = [
  { value: 'card', label: 'Card' },
  { value: 'invoice', label: 'Invoice' }
];
