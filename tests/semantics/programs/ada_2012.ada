-- std: 2012
procedure Handles is
   type Handle is access all Integer;
   type Token is access all Integer;
   procedure Open (Item : out Handle) is null;
   Key : Token;
begin
   Open (Handle (Key));  -- warning: illegal-conversion 6.4.1(5.2)
end Handles;
