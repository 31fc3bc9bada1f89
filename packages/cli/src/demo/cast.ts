import type { workflows } from '@manzil/core';
import type { DefaultRole } from '@manzil/rules';

// Every name and number in the demo is invented. Addresses end in .example, which no mail can reach.

export const DEMO_AGENCY: workflows.NewAgency = {
  slug: 'demo',
  name: 'Safar-e-Noor Tours',
  country: 'IND',
  currency: 'INR',
  locale: 'en-IN',
  timeZone: 'Asia/Kolkata',
  tax: { regime: 'india', stateCode: '27' },
  taxNumber: '27ZZZFZ9999Z1ZD',
  address: '12 Namuna Chambers, Sample Road\nMumbai 400003',
  phone: '+919000000100',
  email: 'office@demo.example',
  paymentInstructions:
    'Transfer to Sample Bank, account 0000 1111 2222, IFSC SMPL0000001.\nWrite the booking number as the reference.',
  isDemo: true,
};

export const STAFF_NAMES: Record<DefaultRole, string> = {
  CEO: 'Farida Merchant',
  'General manager': 'Imtiaz Dalvi',
  'IT admin': 'Rohan Pillai',
  'Sales manager': 'Nasreen Kazi',
  'Sales executive': 'Arif Mulla',
  'B2B manager': 'Sameer Lakdawala',
  'B2B executive': 'Hina Parkar',
  'Operations manager': 'Tabassum Shaikh',
  'Operations executive': 'Junaid Tamboli',
  Ticketing: 'Priya Naik',
  'Visa officer': 'Owais Bagwan',
  'Finance manager': 'Meera Joshi',
  Accountant: 'Khalid Surve',
  Cashier: 'Sana Inamdar',
  'HR admin': 'Anita Fernandes',
  Auditor: 'Vikram Desai',
  'Field staff': 'Mustafa Antule',
};

export const SURNAMES = [
  'Ansari',
  'Qureshi',
  'Sayyed',
  'Pathan',
  'Memon',
  'Siddiqui',
  'Chaudhary',
  'Khatri',
  'Mansuri',
  'Farooqui',
  'Bhatkar',
  'Hashmi',
  'Nadaf',
  'Rizvi',
  'Momin',
  'Kadri',
  'Usmani',
  'Thangal',
  'Valiyakath',
  'Baig',
  'Tamboli',
  'Patel',
  'Khan',
  'Maniyar',
  'Sarang',
  'Kazmi',
  'Attar',
  'Naqvi',
  'Faki',
];

export const MEN = [
  'Abdul Rahman',
  'Yusuf',
  'Ibrahim',
  'Salim',
  'Rafiq',
  'Zubair',
  'Hamza',
  'Idris',
  'Bilal',
  'Nadeem',
  'Faisal',
  'Tariq',
  'Musa',
];

export const WOMEN = [
  'Amina',
  'Khadija',
  'Zainab',
  'Shabana',
  'Maryam',
  'Ruqayya',
  'Safiya',
  'Nusrat',
  'Halima',
  'Sumaiya',
  'Asma',
];

export const TOWNS = [
  { address: 'Sample Nagar, Mumbai', stateCode: '27' },
  { address: 'Namuna Colony, Pune', stateCode: '27' },
  { address: 'Sample Chowk, Bhiwandi', stateCode: '27' },
  { address: 'Namuna Society, Surat', stateCode: '24' },
  { address: 'Sample Layout, Belagavi', stateCode: '29' },
];
