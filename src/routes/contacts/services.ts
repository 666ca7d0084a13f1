export const services = {
  design: 'Design',
  development: 'Development',
  consulting: 'Consulting',
  support: 'Support'
};
