export { openPath } from './open-path';
export { elog, type ElogOptions } from './elog';
export { email, type EmailOptions, type SmtpSettings } from './email';
