export interface NetvisorCredentials {
  readonly organisationId: string;
  readonly customerId: string;
  readonly customerKey: string;
  readonly partnerId: string;
  readonly partnerKey: string;
  readonly sender: string;
}

export const CREDENTIALS: NetvisorCredentials = Object.freeze({
  organisationId: '0000000-0',
  customerId: 'mock-customer-id',
  customerKey: 'mock-customer-key',
  partnerId: 'mock-partner-id',
  partnerKey: 'mock-partner-key',
  sender: 'CrossledgerMock',
});
