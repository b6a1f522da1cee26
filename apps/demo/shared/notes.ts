export const QUESTION = 'How can a browser pick up a stream after the connection drops?';

export const EXPENSE_NOTES = `Conference trip, March 2026. Train out on the 9th was 64.50, ticket attached. Lunch at the station that day, 11.20, lost the receipt. Hotel billed 238 on the 11th for both nights. Dinner on the 10th came to 42.80, receipt attached, and printing the poster that morning was 18, also attached. Taxi to the station on the 11th, 16.40 in cash, no receipt. Train home 64.50.`;

export const PRODUCT_NOTES = `Cast-iron skillet, 26 cm, 1.9 kg. Machined smooth and pre-seasoned with flaxseed oil. Two pouring lips and a helper handle. Works on induction, in the oven and over fire. 89 euros.`;
