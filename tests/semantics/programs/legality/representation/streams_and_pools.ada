with Ada.Streams; use Ada.Streams;
package Streams is
   type Level is range 1 .. 9 with Read => Get;  -- error: illegal-aspect 13.3(6)
   procedure Get (From : not null access Root_Stream_Type'Class; Item : in out Level) is null;
   type Grade is range 1 .. 9 with Write => Put;  -- warning: illegal-aspect 13.13.2(51)
   subtype Pass is Grade with Dynamic_Predicate => Pass > 4;
   procedure Put (To : not null access Root_Stream_Type'Class; Item : Pass) is null;

   type Lock is limited null record;
   type Shape is abstract tagged null record;
   type Log is tagged limited private with Write => Put;
   procedure Put (To : not null access Root_Stream_Type'Class; Item : Log) is null;
   procedure Get (From : not null access Root_Stream_Type'Class; Item : out Log) is null;
private
   type Log is tagged limited null record;
   for Log'Read use Get;
end Streams;

with Ada.Streams;
with Streams; use Streams;
procedure Use_Streams (Channel : access Ada.Streams.Root_Stream_Type'Class) is
   type Locked is new Log with record  -- error: illegal-aspect 13.13.2(9)
      Guard : Lock;
   end record;
   Guard : Lock;
   Book : Log;
   Drawn : Shape'Class := Shape'Class'Input (Channel);
   Lost : Shape'Class := Shape'Input (Channel);  -- error: illegal-attribute 13.13.2(49)
begin
   Lock'Write (Channel, Guard);  -- error: illegal-attribute 13.13.2(49)
   Log'Output (Channel, Book);
   Log'Class'Write (Channel, Book);
   Log'Read (Channel, Book);  -- error: illegal-attribute 13.13.2(49)
end Use_Streams;

with System.Storage_Pools;
procedure Pools (Pool : in out System.Storage_Pools.Root_Storage_Pool'Class;
                 Fixed : System.Storage_Pools.Root_Storage_Pool'Class) is
   type Link is access Integer with Storage_Pool => Pool;
   type Same is access Float with Storage_Pool => Link'Storage_Pool;
   type Stuck is access Integer with Storage_Pool => Fixed;  -- error: not-a-variable 13.11(15)
   type Both is access Integer with Storage_Pool => Pool, Storage_Size => 8;  -- error: illegal-representation 13.11(3)
   type Heir is new Link with Storage_Size => 8;  -- error: illegal-representation 13.11(15)
   pragma Default_Storage_Pool (Fixed);  -- error: not-a-variable
begin
   Integer'(1);  -- error: illegal-statement 13.8(5)
end Pools;

with System.Storage_Pools.Subpools; use System.Storage_Pools.Subpools;
procedure Subpools (Given : in out Root_Storage_Pool_With_Subpools'Class) is
   type Pool_Link is access Root_Storage_Pool_With_Subpools'Class;
   Own : Pool_Link;
   type Specific is access Integer with Storage_Pool => Own.all;
   type General is access all Integer with Storage_Pool => Own.all;  -- error: illegal-representation 13.11.4(22)
   type Borrowed is access Integer with Storage_Pool => Given;  -- error: illegal-representation 13.11.4(23)
begin
   pragma Default_Storage_Pool (null);  -- error: illegal-representation 13.11.3(3.2)
end Subpools;
