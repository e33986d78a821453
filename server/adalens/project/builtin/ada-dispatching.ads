package Ada.Dispatching with Preelaborate is
   procedure Yield;
   Dispatching_Policy_Error : exception;
end Ada.Dispatching;
