import { searchKey } from '../../platform/text.js';

interface Names {
  login: string;
  email: string;
  first_name: string;
  last_name: string;
}

export const searchText = ({ login, email, first_name, last_name }: Names): string =>
  searchKey([login, email, first_name, last_name].join(' '));
