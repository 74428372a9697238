// `npm run build`.
require('./checkout.cjs').buildPackage();
